import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Report, reportOf, rulebook, Timeline } from '#compliance';
import { Corrections, type Entry, type Instant, type RecordedEvent } from '#events';

/** A log in a temporary file, so that it can be folded in ship's time with only its times in memory. */
export class SpooledLog {
  private readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plimsoll-'));
  private readonly file = fs.openSync(path.join(this.folder, 'log'), 'w+');
  private readonly offsets = [0];
  private readonly possibleCorrections: number[] = [];
  private buffer = Buffer.alloc(0);

  add(line: Buffer): void {
    if (line.includes('"type":"entry.')) this.possibleCorrections.push(this.offsets.length - 1);
    fs.writeFileSync(this.file, line);
    this.offsets.push(this.offsets.at(-1)! + line.length);
  }

  /** The same as `assess` gives. */
  assess(vessel: string, at: Instant): Report {
    const corrections = new Corrections();
    for (const index of this.possibleCorrections) corrections.note(this.read(index));

    let registration: Entry | undefined;
    const times = Float64Array.from({ length: this.offsets.length - 1 }, (_, index) => {
      const entry = corrections.entryOf(this.read(index));
      if (entry?.type === 'vessel.registered' && entry.at < (registration?.at ?? Infinity))
        registration = entry;
      return entry?.at ?? Number.MAX_VALUE;
    });
    if (!registration) throw new Error('The log has no registration');
    const order = new Uint32Array(times.length)
      .map((_, index) => index)
      .sort((a, b) => times[a]! - times[b]! || a - b);

    const timeline = Timeline.begin(rulebook, registration);
    let instant: Entry[] = [];
    for (const index of order) {
      if (times[index]! > at) break;
      if (instant[0]?.at !== times[index]) {
        timeline.apply(instant);
        instant = [];
      }
      instant.push(corrections.entryOf(this.read(index))!);
    }
    timeline.apply(instant).advanceTo(at);
    return reportOf(vessel, timeline, timeline.takeEndedEpisodes());
  }

  *events(): Generator<RecordedEvent> {
    for (let index = 0; index < this.offsets.length - 1; index++) yield this.read(index);
  }

  remove(): void {
    fs.closeSync(this.file);
    fs.rmSync(this.folder, { recursive: true });
  }

  private read(index: number): RecordedEvent {
    const start = this.offsets[index]!;
    const length = this.offsets[index + 1]! - start;
    if (length > this.buffer.length) this.buffer = Buffer.alloc(length);
    fs.readSync(this.file, this.buffer, 0, length, start);
    return JSON.parse(this.buffer.toString('utf8', 0, length)) as RecordedEvent;
  }
}
