import type { NewEvent } from '#events';
import { ApiError, askServer, type Request, urlOf } from '../lib/api.js';
import { conditionsNow, isAnsweredOnBoard, keeping, note, RULES_VERSION } from '../lib/device.js';
import { say, t } from '../lib/words.js';
import { outbox } from '../record/outbox.js';
import { inWorker } from './engine.js';
import { wantCopy } from './keeper.js';
import { answerForSession } from './signing.js';

async function askOnBoard({ route, body, params }: Request) {
  const { vessel, edition } = keeping()!;
  const { clockAheadMs = 0 } = conditionsNow();
  const hers = outbox().filter(({ event, refusal }) => event.vessel === vessel && !refusal);
  const reply = await inWorker(
    'ask',
    { vessel, edition, rules: RULES_VERSION, unsent: hers.map(({ event }) => event as NewEvent) },
    // A slow clock must not hide what the office has logged already.
    {
      route,
      body,
      search: urlOf('', params).split('?')[1] ?? '',
      now: Date.now() - Math.min(0, clockAheadMs),
    },
  ).catch((error: Error) => note({ fault: error.message }));
  const waiting = hers.filter(({ sent }) => !sent);
  if (reply) note({ uncounted: reply.uncounted });
  return { reply: reply ?? undefined, waiting: waiting.length };
}

/** Answers for the ship that this device keeps from her copy, link or no link, and leaves the rest to the server. */
export async function standIn(request: Request): Promise<unknown> {
  const { method, route } = request;
  if (route === '/session') return answerForSession(request);
  const kept = keeping();
  if (!kept) return askServer(request);
  if (!isAnsweredOnBoard(route, request.params)) {
    const answer = await askServer(request);
    if (method !== 'GET') wantCopy('newer');
    return answer;
  }

  const { reply, waiting } = await askOnBoard(request);
  const { link = 'up' } = conditionsNow();
  const isLinked = link === 'up';
  if (reply?.refusal) throw new ApiError(400, say(reply.refusal));
  if (!reply || (reply.provisional && method === 'GET' && waiting === 0)) wantCopy('afresh');
  if (reply?.answer === undefined) {
    if (isLinked || !reply) return askServer(request);
    throw new ApiError(
      0,
      t('That is not on this device, and needs the link.', '本设备未保存该内容，需要网络连接。'),
    );
  }
  const officeKnowsBetter =
    reply.provisional || reply.uncounted.length > 0 || kept.officeRules !== RULES_VERSION;
  // The server knows nothing of the entries that wait, and they matter more.
  const asksOffice = isLinked && (reply.abridged || (officeKnowsBetter && waiting === 0));
  return asksOffice ? askServer(request).catch(() => reply.answer) : reply.answer;
}
