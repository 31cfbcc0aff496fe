import { type Command, Option } from 'commander';

const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

export function importCommands(program: Command): void {
  program
    .command('import')
    .description(
      'send registers, booklets, OVD, AIS, routes or JSON Lines to PLIMSOLL_URL: exit 2 on bad input',
    )
    .argument('<file...>', 'CSV, XLSX, XLS, ODS, NMEA, RTZ, GPX or JSON Lines; - for standard input')
    .option('--dry-run', 'print the events as JSON Lines, with no server')
    .option('--preview', 'say what is new, changed and gone on the server, and store nothing')
    .option('--confirm', 'amend the entries of rows that were edited, and void those of rows that are gone')
    .option(
      '--confirm-only <id>',
      'the same, for one change, or for all "changed" or "gone" (repeatable)',
      repeated,
    )
    .option(
      '--keep <id>',
      "leave this change's entry as it is; an edited row is added beside it (repeatable)",
      repeated,
    )
    .option('--replaces <name>', 'the file that this is a new version of, where its rows do not show it')
    .option('--vessel <number>', 'the vessel, for rows that name none; other vessels are left out')
    .option('--skip-bad', 'report bad rows and import the rest')
    .option('--type <event>', 'the event type, where the columns do not tell')
    .option('--at <time>', 'the time, for rows that have none, such as 2026-03-01T06:10:00Z')
    .option('--timezone <zone>', 'the zone of times that have none: UTC, +08:00, Asia/Shanghai')
    .option('--date-order <order>', 'how to read 03/04/2026: dmy or mdy')
    .option('--decimal <sign>', 'how to read 1,250: point or comma')
    .option('--encoding <name>', "a text file's encoding, such as windows-1251")
    .option(
      '--column <heading=field>',
      'what a column holds, by its heading or letter (repeatable)',
      repeated,
    )
    .option(
      '--value <text=meaning>',
      "what a cell's text means, such as a ship's or port's name (repeatable)",
      repeated,
    )
    .option('--set <field=value>', 'a value that the file lacks (repeatable)', repeated)
    .option('--mmsi <number>', 'AIS: the MMSI of --vessel')
    .option('--every <minutes>', 'AIS, GPX: time between the fixes kept; 0 keeps all (default: 10)')
    .option('--silence <minutes>', 'NMEA: how long a door panel may say nothing; 0 for ever (default: 10)')
    .option('--origin <point>', 'booklet: x is from aft, midships, midships-aft or forward')
    .option('--trim <end>', 'booklet: trim is positive by the head or stern')
    .action(async (files: string[], flags: object) => {
      const { importFiles } = await import('./import-files.js');
      await importFiles(files, flags);
    });

  program
    .command('template')
    .description('write an empty register to fill in; with no name, list them')
    .argument('[name]', 'such as certificates, or an event type')
    .option('--output <file>', 'a .csv or .xlsx file (default: CSV on standard output)')
    .addOption(new Option('--language <code>', 'of the headings').choices(['en', 'zh']).default('en'))
    .action(async (name: string | undefined, flags: { output?: string; language: 'en' | 'zh' }) => {
      const { writeTemplate } = await import('./template.js');
      await writeTemplate(name, flags);
    });
}
