import { Module } from '@nestjs/common';
import { RecordCompanyPapers } from './company/record-company-papers.js';
import { ListEvents } from './list-events.js';
import { PostEvents } from './post-events.js';
import { RecordEventsHandler } from './record-events.js';
import { AttachScan, GetScan, ListAnnotations, VerifyEntries } from './verification/verification.routes.js';

@Module({
  providers: [
    RecordEventsHandler,
    PostEvents,
    RecordCompanyPapers,
    ListEvents,
    ListAnnotations,
    VerifyEntries,
    AttachScan,
    GetScan,
  ],
})
export class LogModule {}
