import { CommandBus } from '@nestjs/cqrs';
import { type Asked, Handles } from '../platform/http/routes.js';
import { RecordEvents } from './record-events.js';

@Handles('recordEvents')
export class PostEvents {
  constructor(private readonly commands: CommandBus) {}

  async execute({ body, caller, request, reply }: Asked<'recordEvents'>) {
    const receipts = await this.commands.execute(new RecordEvents([body].flat(), caller));
    const added = receipts.filter((receipt) => !receipt.repeated).length;
    if (added === 0) void reply.status(200);
    // RFC 7240. The receipts of a packed batch are many times its size.
    const isMinimal = /\breturn=minimal\b/.test(String(request.headers.prefer));
    return { added, receipts: isMinimal ? [] : receipts };
  }
}
