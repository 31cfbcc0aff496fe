import type { Command } from 'commander';

const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

export function feedCommand(program: Command): void {
  program
    .command('feed')
    .description("record positions and doors from a ship's own NMEA 0183, and send them to PLIMSOLL_URL")
    .requiredOption('--vessel <number>', 'her IMO number, as she is registered')
    .option(
      '--udp <[host:]port>',
      'take datagrams, on 127.0.0.1 unless a host is given (repeatable)',
      repeated,
    )
    .option('--listen <[host:]port>', 'take TCP connections, likewise (repeatable)', repeated)
    .option(
      '--tcp <[host:]port>',
      'connect to a talker (repeatable); with none of these, read standard input',
      repeated,
    )
    .option('--doors <file>', 'which sensor is which door: lines of SENSOR=DOOR')
    .option('--spool <folder>', 'where entries wait for the link (default: ~/.plimsoll/feed/VESSEL)')
    .option('--every <minutes>', 'time between the positions kept (default: 10)')
    .option(
      '--send-every <minutes>',
      'how long routine entries may wait, to save bytes (default: as --every)',
    )
    .option('--silence <minutes>', 'how long a door panel may say nothing; 0 for ever (default: 10)')
    .option('--harbour-speed <knots>', "the company's harbourSpeedKn (default: 6)")
    .option('--dry-run', 'print the entries as JSON Lines, with no server and no spool')
    .action(async (flags: object) => {
      const { feed } = await import('./feed.js');
      await feed(flags);
    });
}
