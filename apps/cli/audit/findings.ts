import type { Report } from '#compliance';
import { LedgerFault, type Manifest, type Pack, packFiles, readPackFile } from '#ledger';
import * as server from '../../server/index.js';
import { leftOutOfFormat1 } from './format-1.js';
import type { SpooledLog } from './spooled-log.js';

const DIFFERENCES_SHOWN = 20;

/** Breaches first. Figures are left out, as their last digits may differ from one machine to another. */
const verdictsOf = ({ status: overall, findings, breaches }: Report) =>
  new Set([
    ...breaches.map(
      ({ rule, subject, since, until }) =>
        `${rule} ${subject ?? '-'} in breach from ${since} to ${until ?? 'now'}`,
    ),
    `the ship is ${overall}`,
    ...findings.map(
      ({ rule, subject, status, deadline }) =>
        `${rule} ${subject ?? '-'} is ${status}, deadline ${deadline ?? 'none'}`,
    ),
  ]);

function listed(heading: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  const more = lines.length - DIFFERENCES_SHOWN;
  const shown = [...lines.slice(0, DIFFERENCES_SHOWN), ...(more > 0 ? [`and ${more} more`] : [])];
  return [`${heading}:`, ...shown.map((line) => `  ${line}`)];
}

/**
 * Derives the findings again. Whoever signs a pack also names its rules, so naming others excuses no difference,
 * unless it is one that the first release is known to have had.
 */
export async function checkFindings(pack: Pack, manifest: Manifest, log: SpooledLog, recordOnly = false) {
  const text = String(await readPackFile(pack, packFiles.findings));
  const { claimed, derived, said, found } = attempt(() => {
    const [claimed, derived] = [
      JSON.parse(text) as Report,
      log.assess(manifest.vessel, Date.parse(manifest.at)),
    ];
    return { claimed, derived, said: verdictsOf(claimed), found: verdictsOf(derived) };
  });
  const differences = [
    ...listed(
      'From the events, and not in the pack',
      [...found].filter((line) => !said.has(line)),
    ),
    ...listed(
      'In the pack, and not from the events',
      [...said].filter((line) => !found.has(line)),
    ),
  ];
  if (differences.length === 0) {
    const lines = ['Checked: the findings and breaches were derived again from the events, and agree.'];
    return { lines, passes: true, verdict: 'INTACT' };
  }

  const ours = await server.rulesVersion();
  const hidden = manifest.format === 1 ? leftOutOfFormat1(claimed, derived, log.events()) : [];
  if (manifest.rulesVersion === ours || hidden.length > 0) {
    const lines = [...differences, ...listed('Left out, though every release finds it', hidden)];
    return { lines, passes: false, verdict: 'NOT INTACT: The findings do not follow from the events' };
  }
  const lines = [
    ...(manifest.format === 1
      ? ['Checked: the pack leaves out none of the plain breaches that every release finds.']
      : []),
    `Not checked: the pack's findings, which are not confirmed. It names other rules (${manifest.rulesVersion}, release ${manifest.release}) than these (${ours}), and by these the findings differ.`,
    ...differences,
    `For her findings by these rules, run: plimsoll check ${packFiles.events} --at ${manifest.at}`,
  ];
  const passes = recordOnly || manifest.format === 1;
  const verdict = passes
    ? 'INTACT as a record. Its findings are NOT CONFIRMED: go by those from the events.'
    : 'NOT CONFIRMED: the findings may be false. Verify with the release that made the pack, or pass --record-only to judge the record alone.';
  return { lines, passes, verdict };
}

function attempt<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new LedgerFault(
      `The findings cannot be read, or derived from the events: ${(error as Error).message}`,
    );
  }
}
