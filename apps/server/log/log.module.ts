import { Module } from '@nestjs/common';
import { EventsController } from './events.controller.js';
import { GetTrackHandler } from './get-track.js';
import { ListEventsHandler } from './list-events.js';
import { RecordEventsHandler } from './record-events.js';

@Module({
  controllers: [EventsController],
  providers: [RecordEventsHandler, ListEventsHandler, GetTrackHandler],
})
export class LogModule {}
