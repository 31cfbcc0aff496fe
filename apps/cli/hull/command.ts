import { type Command, InvalidArgumentError } from 'commander';
import type { HullAxes } from '#formats';
import type { EventOptions } from './hull-events.js';

function scale(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

function origin(text: string): number[] {
  const point = text.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (point.length === 3 && point.every(Number.isFinite)) return point;
  throw new InvalidArgumentError('It must be three numbers, such as 3.5,0,0.');
}

export function hullCommands(program: Command): void {
  const hull = program.command('hull').description('turn a hull file into a booklet or a subdivision event');
  const reading = (name: string, description: string) =>
    hull
      .command(name)
      .description(description)
      .argument('<file>', 'STL, binary or text, or a table of offsets as CSV')
      .option('--scale <metres>', "metres in one of the file's units, such as 0.001", scale)
      .option(
        '--origin <x,y,z>',
        "where the aft perpendicular meets the baseline, in the file's coordinates",
        origin,
      )
      .option('--mirror', "the file's y points to port");

  reading('check', 'check that the hull is closed, and print its size').action(
    async (file: string, axes: HullAxes) => {
      const { describeHull } = await import('./hull-events.js');
      console.log(describeHull(file, axes));
    },
  );

  const events = {
    booklet: 'print a booklet.approved event: hydrostatics, cross curves and tank tables',
    subdivision: 'print a subdivision.approved event',
  };
  for (const kind of ['booklet', 'subdivision'] as const) {
    reading(kind, events[kind])
      .requiredOption('--plan <file>', 'JSON with all that the hull does not give')
      .requiredOption('--vessel <number>', "the vessel's IMO or official number")
      .option('--at <time>', 'when it takes effect, such as 2026-03-01T06:10:00Z (default: now)')
      .action(async (file: string, options: EventOptions) => {
        const { eventFromHull } = await import('./hull-events.js');
        console.log(JSON.stringify(eventFromHull(kind, file, options)));
      });
  }
}
