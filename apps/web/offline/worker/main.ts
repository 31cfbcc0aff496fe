// The rules on board. They run here, off the page's thread, on the ship's copy and the entries not yet sent.
import '../../lib/no-eval.js';
import { type ShipCopy, ShipOnBoard } from '#compliance';
import { type NewEvent, Refusal, type Words } from '#events';
import { type Answered, answerOf, type Question } from './answers.js';
import { cursorOf, keepOnly, loadCopy, receive } from './copies.js';

/** What the page knows of the ship, which the worker cannot read for itself. */
export interface Situation {
  readonly vessel: string;
  readonly rules: string;
  readonly edition?: string;
  readonly unsent: readonly NewEvent[];
}

export interface Reply extends Partial<Answered> {
  readonly refusal?: Words;
  readonly uncounted: readonly string[];
}

let loaded: { edition?: string; copy: Promise<ShipCopy | undefined> } | undefined;
let last: { copy: ShipCopy; ids: string; ship: ShipOnBoard } | undefined;

async function shipIn({ vessel, rules, edition, unsent }: Situation): Promise<ShipOnBoard | undefined> {
  if (!loaded || loaded.edition !== edition) loaded = { edition, copy: loadCopy(rules) };
  const copy = await loaded.copy;
  if (copy?.vessel !== vessel) return undefined;
  const ids = unsent.map(({ id }) => id).join();
  if (last?.copy !== copy || last.ids !== ids) last = { copy, ids, ship: new ShipOnBoard(copy, unsent) };
  return last.ship;
}

async function ask(
  situation: Situation,
  question: Omit<Question, 'params'> & { search: string },
): Promise<Reply | undefined> {
  const ship = await shipIn(situation);
  if (!ship) return undefined;
  const { uncounted } = ship;
  try {
    const params = new URLSearchParams(question.search);
    return { ...answerOf(ship, situation.vessel, { ...question, params }), uncounted };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.words, uncounted };
    throw error;
  }
}

const jobs = { ask, cursorOf, receive, keepOnly };
export type Jobs = typeof jobs;

addEventListener('message', ({ data, ports: [port] }: MessageEvent<[keyof Jobs, ...unknown[]]>) => {
  const [name, ...given] = data;
  (jobs[name] as (...given: unknown[]) => Promise<unknown>)(...given).then(
    // As text, so that the page gets just what the server's JSON would give it.
    (value) => port!.postMessage(JSON.stringify({ value })),
    (error: Error) => port!.postMessage(JSON.stringify({ failure: error.message })),
  );
});
