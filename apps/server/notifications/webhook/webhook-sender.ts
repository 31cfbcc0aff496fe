import { lookup } from 'node:dns';
import http from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { Injectable } from '@nestjs/common';
import { Webhook } from 'standardwebhooks';
import { Clock } from '../../platform/clock.js';
import { Settings } from '../../platform/settings.js';
import { VERSION } from '../../platform/version.js';
import type { Letter } from '../notices/letter.js';
import { setbackIn } from './answers.js';
import { faultInTarget, isPublicAddress, PRIVATE_TARGET } from '../subscriptions/webhook-target.js';

const TIMEOUT_MS = 15_000;

/** Checks the very addresses that the socket will use, so a name cannot change its answer in between. */
const publicOnly: LookupFunction = (host, options, done) =>
  lookup(host, options, (error, found, family) => {
    if (error) return done(error, found);
    const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
    done(addresses.every(isPublicAddress) ? null : new Error(`${host} ${PRIVATE_TARGET}`), found, family);
  });

function payloadOf({ message, notices }: Letter): object {
  const timestamp = message.createdAt.toISOString();
  if (message.type === 'test') return { type: 'test', timestamp, data: {} };
  if (message.failure) return { type: 'delivery.failed', timestamp, data: message.failure };
  if (message.type === 'digest') return { type: 'digest', timestamp, data: { ...message.digest, notices } };
  const [{ type, ...data } = { type: message.type }] = notices;
  return { type, timestamp, data };
}

/** Posts one message, signed to the Standard Webhooks specification. Redirects are not followed. */
@Injectable()
export class WebhookSender {
  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  async send(letter: Letter): Promise<void> {
    const allowPrivate = this.settings.env.PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS;
    const url = new URL(letter.subscription.address);
    const fault = faultInTarget(url, allowPrivate);
    if (fault) throw new Error(`The address ${fault}`);

    const body = JSON.stringify(payloadOf(letter));
    // The receiver holds this against its own wall clock.
    const sentAt = new Date();
    const { secret, oldSecret, oldSecretUntil } = letter.subscription;
    const secrets = [secret, ...(Number(oldSecretUntil) > this.clock.now() ? [oldSecret] : [])];
    const headers = {
      'content-type': 'application/json',
      'user-agent': `Plimsoll/${VERSION}`,
      'webhook-id': letter.message.id,
      'webhook-timestamp': Math.floor(sentAt.getTime() / 1000),
      'webhook-signature': secrets
        .map((key) => new Webhook(key ?? '').sign(letter.message.id, sentAt, body))
        .join(' '),
    };
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const options = {
      method: 'POST',
      headers,
      signal,
      agent: false,
      lookup: allowPrivate ? undefined : publicOnly,
    };
    const answer = await new Promise<http.IncomingMessage>((resolve, reject) => {
      (url.protocol === 'https:' ? https : http)
        .request(url, options, (response) => resolve(response.destroy()))
        .on('error', (error) =>
          reject(signal.aborted ? new Error(`No answer in ${TIMEOUT_MS / 1000} s`) : error),
        )
        .end(body);
    });
    const setback = setbackIn(answer.statusCode ?? 0, answer.headers['retry-after'], this.clock.now());
    if (setback) throw setback;
  }
}
