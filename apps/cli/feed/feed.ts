import { once } from 'node:events';
import { areasOf, sentenceIn, stampOf, Watch } from '#formats';
import { printed, spooled } from './outbox.js';
import { say, Trouble } from './say.js';
import { settingsOf } from './settings.js';
import { connect, readLines, takeConnections, takeDatagrams } from './talkers.js';

const TICK_MS = 1000;
const DEAF_MS = 60_000;

/** Listens until standard input ends, or it is told to stop. */
export async function feed(flags: object): Promise<void> {
  const settings = await settingsOf(flags);
  const { vessel, udp, listen, tcp } = settings;
  const outbox = settings.dryRun ? printed : spooled(settings.spool, vessel);
  const dropped = new Map<string, number>();
  const drop = (reason: string) => void dropped.set(reason, (dropped.get(reason) ?? 0) + 1);
  const unmatched = (sensor: string, caption?: string) =>
    say(
      `Matches no door in --doors: ${sensor}${caption && !sensor.endsWith(caption) ? ` (${caption})` : ''}`,
    );
  const areasAt = await areasOf(vessel);
  const watch = new Watch({ ...settings, computerTime: Date.now, areasAt, unmatched, drop }, outbox.memory);

  const hearing = new Trouble();
  let [heardAt, tickedAt] = [performance.now(), performance.now()];
  const hear = (lines: string[]) => {
    for (const line of lines) {
      const sentence = sentenceIn(line, { drop });
      if (!sentence) continue;
      heardAt = performance.now();
      watch.hear(sentence, stampIn(sentence));
    }
    outbox.collect(watch);
  };
  const ticking = setInterval(() => {
    const now = performance.now();
    watch.pass(now - tickedAt);
    tickedAt = now;
    outbox.collect(watch);
    if (now - heardAt < DEAF_MS) hearing.over('Hearing sentences again');
    else hearing.met('No sound sentence for a minute. Check the talker, its address and its baud rate.');
  }, TICK_MS);

  const stop = new AbortController();
  const stopped = once(stop.signal, 'abort');
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  try {
    for (const address of udp) await takeDatagrams(address, hear, stop.signal);
    for (const address of listen) await takeConnections(address, hear, stop.signal);
    for (const address of tcp) connect(address, hear, stop.signal);
    if (udp.length + listen.length + tcp.length === 0) {
      if (process.stdin.isTTY)
        say('Reading standard input. To use the network, give --udp, --tcp or --listen.');
      readLines(process.stdin, hear);
      process.stdin.on('end', () => stop.abort());
      stop.signal.addEventListener('abort', () => process.stdin.destroy());
    }
    await stopped;
  } catch (error) {
    stop.abort();
    await outbox.close().catch(() => undefined);
    throw error;
  } finally {
    clearInterval(ticking);
  }
  watch.end();
  outbox.collect(watch);
  for (const [reason, count] of dropped) say(`Left out: ${count} ${reason}`);
  await outbox.close();
}

/** A stamp with no zone is passed over: the receiver or this computer tells the time. */
function stampIn(sentence: Parameters<typeof stampOf>[0]): number | undefined {
  try {
    return stampOf(sentence, { options: {} });
  } catch {
    return undefined;
  }
}
