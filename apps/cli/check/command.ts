import type { Command } from 'commander';
import { CliError } from '../cli-error.js';

interface Options {
  at?: string;
  knownAt?: string;
  json?: boolean;
}

export function checkCommand(program: Command): void {
  program
    .command('check')
    .description(
      'assess a JSON Lines log, with no server: exit 0 if no breach, 1 on a breach, 2 on bad input',
    )
    .argument('<file>', 'one event a line; - for standard input')
    .option('--at <time>', "the ship's time to assess, such as 2026-03-01T06:10:00Z (default: now)")
    .option('--known-at <time>', 'leave out events whose recordedAt is later')
    .option('--json', 'print the reports as JSON')
    .action(check);
}

async function check(file: string, options: Options): Promise<void> {
  const [{ assess }, { faultsAgainst, fields }, { readLogs }, { tableOf }] = await Promise.all([
    import('#compliance'),
    import('#events'),
    import('./read-logs.js'),
    import('./table.js'),
  ]);
  const timeOption = (flag: string, value: string | undefined, fallback: number) => {
    if (value === undefined) return fallback;
    const [fault] = faultsAgainst(fields.instant, value);
    if (fault) throw new CliError(`${flag} ${fault.message}`);
    return Date.parse(value);
  };
  const at = timeOption('--at', options.at, Date.now());
  const knownAt = timeOption('--known-at', options.knownAt, Infinity);

  const reports = [...(await readLogs(file))].flatMap(([vessel, log]) => {
    const known = log.filter(
      (event) => !('recordedAt' in event && Date.parse(String(event.recordedAt)) > knownAt),
    );
    return known.some((event) => event.type === 'vessel.registered') ? assess(vessel, known, at) : [];
  });
  console.log(options.json ? JSON.stringify({ vessels: reports }) : reports.map(tableOf).join('\n\n'));
  process.exitCode = reports.some((report) => report.status === 'breach') ? 1 : 0;
}
