import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ProjectionModule } from '../../projection/projection.module.js';
import { CalendarController } from './calendar/calendar.controller.js';
import { GetCalendarHandler } from './calendar/get-calendar.js';
import { GetSurveyPlanHandler } from './calendar/get-survey-plan.js';
import { CreateFeedHandler } from './feeds/create-feed.js';
import { CalendarFeed } from './feeds/feed.entity.js';
import { FeedsController } from './feeds/feeds.controller.js';
import { ListFeedsHandler } from './feeds/list-feeds.js';
import { ReadFeedHandler } from './feeds/read-feed.js';
import { RevokeFeedHandler } from './feeds/revoke-feed.js';

@Module({
  imports: [ProjectionModule, TypeOrmModule.forFeature([CalendarFeed])],
  controllers: [CalendarController, FeedsController],
  providers: [
    GetCalendarHandler,
    GetSurveyPlanHandler,
    CreateFeedHandler,
    ListFeedsHandler,
    ReadFeedHandler,
    RevokeFeedHandler,
  ],
})
export class PlanningModule {}
