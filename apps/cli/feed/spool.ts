import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { NewEvent } from '#events';
import type { WatchMemory } from '#formats';
import { CliError } from '../cli-error.js';
import { say } from './say.js';

interface Saved {
  readonly format: 1;
  readonly vessel: string;
  readonly memory: WatchMemory;
  /** The entries that brought the memory to this state. */
  readonly latest: { readonly number: number; readonly events: readonly NewEvent[] };
}

const MEMORY = 'memory.json';
const nameOf = (number: number) => `${String(number).padStart(12, '0')}.jsonl`;
const linesOf = (events: readonly NewEvent[]) => events.map((event) => `${JSON.stringify(event)}\n`).join('');

/** Entries that wait for the link, as numbered files that `plimsoll import` can read too. Each is whole or absent. */
export class Spool {
  readonly memory?: WatchMemory;
  readonly refusedFile: string;
  private next: number;

  constructor(
    readonly folder: string,
    private readonly vessel: string,
  ) {
    this.refusedFile = this.at('refused.jsonl');
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    const saved = this.saved();
    if (saved && saved.vessel !== vessel)
      throw new CliError(`${folder} is the spool of ${saved.vessel}. Give each ship a --spool of her own.`);
    this.lock();
    this.memory = saved?.memory;
    // A kill may have come between the two writes of `keep`. If not, these are merely sent twice.
    if (saved?.latest.events.length) this.replace(nameOf(saved.latest.number), linesOf(saved.latest.events));
    this.next = Math.max(saved?.latest.number ?? 0, parseInt(this.waiting().at(-1) ?? '0', 10)) + 1;
  }

  /** One write holds both, so the memory never says that a change is recorded when it is not. */
  keep(events: readonly NewEvent[], memory: WatchMemory): void {
    const saved: Saved = { format: 1, vessel: this.vessel, memory, latest: { number: this.next, events } };
    this.replace(MEMORY, JSON.stringify(saved));
    if (events.length === 0) return;
    this.replace(nameOf(this.next), linesOf(events));
    this.next += 1;
  }

  waiting = () =>
    fs
      .readdirSync(this.folder)
      .filter((name) => /^\d{12}\.jsonl$/.test(name))
      .sort();

  /** The oldest files, until they hold so many entries. */
  oldest(count: number): { files: string[]; lines: string[] } {
    const [files, lines] = [[] as string[], [] as string[][]];
    let left = count;
    for (const file of this.waiting()) {
      if (left <= 0) break;
      files.push(file);
      lines.push(fs.readFileSync(this.at(file), 'utf8').split('\n').filter(Boolean));
      left -= lines.at(-1)!.length;
    }
    return { files, lines: lines.flat() };
  }

  settle(files: readonly string[], refused: readonly string[]): void {
    if (refused.length > 0) fs.appendFileSync(this.refusedFile, `${refused.join('\n')}\n`, { flush: true });
    for (const file of files) fs.rmSync(this.at(file), { force: true });
  }

  close = () => fs.rmSync(this.at('lock'), { force: true });

  private at = (name: string) => path.join(this.folder, name);

  private saved(): Saved | undefined {
    if (!fs.existsSync(this.at(MEMORY))) return undefined;
    const text = fs.readFileSync(this.at(MEMORY), 'utf8');
    try {
      const saved = JSON.parse(text) as Saved;
      if (saved.format === 1) return saved;
    } catch {
      // Said below.
    }
    say(`${this.at(MEMORY)} is damaged. Every door will be recorded afresh.`);
    return undefined;
  }

  private replace(name: string, text: string): void {
    fs.writeFileSync(this.at('writing'), text, { flush: true });
    fs.renameSync(this.at('writing'), this.at(name));
    if (process.platform === 'win32') return;
    // The new name must outlast a blackout too.
    const folder = fs.openSync(this.folder, 'r');
    try {
      fs.fsyncSync(folder);
    } finally {
      fs.closeSync(folder);
    }
  }

  /** After a reboot, the number of a dead process may be another's. */
  private lock(): void {
    const bootedAtS = Math.round(Date.now() / 1000 - os.uptime());
    const held = fs.existsSync(this.at('lock')) ? fs.readFileSync(this.at('lock'), 'utf8') : '';
    const [pid = 0, itsBootS = 0] = held.split(' ').map(Number);
    if (pid > 0 && pid !== process.pid && Math.abs(itsBootS - bootedAtS) < 10 && isRunning(pid))
      throw new CliError(
        `Another feed (process ${pid}) is using ${this.folder}. One feed can hear several talkers.`,
      );
    fs.writeFileSync(this.at('lock'), `${process.pid} ${bootedAtS}`);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
