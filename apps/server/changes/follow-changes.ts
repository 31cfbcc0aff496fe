import { EVENT_STREAM } from '#api';
import { secretOf, Tokens } from '../access/index.js';
import { file } from '../platform/http/files.js';
import { stopCounting } from '../platform/http/overload.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { ChangeStream } from './change-stream.js';
import { Lookout } from './lookout.js';
import { Reader, rightsOf } from './reader.js';

@Handles('followChanges')
export class FollowChanges {
  constructor(
    private readonly lookout: Lookout,
    private readonly tokens: Tokens,
  ) {}

  async execute({ caller, query, request, reply }: Asked<'followChanges'>) {
    const { accept, 'last-event-id': lastHeard } = request.headers;
    const reader = new Reader(caller, lastHeard?.toString() ?? query.cursor);
    const changes = reader.read(await this.lookout.look(reader.horizon));
    if (!accept?.includes(EVENT_STREAM)) return changes;

    const secret = secretOf(request)!;
    const isStillAllowed = async () => {
      const now = await this.tokens.callerFor(secret);
      return now !== undefined && rightsOf(now) === rightsOf(caller);
    };
    const stream = new ChangeStream(reader, secret, isStillAllowed, reply.raw);
    stream.send(changes);
    this.lookout.add(stream);
    stopCounting(reply);
    // A proxy must neither hold it back nor compress it, and a stopping server must not wait for the connection.
    void reply.headers({
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
      connection: 'close',
    });
    return file(stream.body, EVENT_STREAM);
  }
}
