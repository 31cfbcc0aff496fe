import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Exporter } from '../platform/http/routes.js';
import { CalculationsModule } from '../projection/calculations/calculations.module.js';
import { ProjectionModule } from '../projection/projection.module.js';
import { AnalysePassage, GetIapp, GetPassage, ListAreas, ListVesselAreas } from './air/air.routes.js';
import { ImportAreas } from './air/import-areas.js';
import { GetChangeoverLog, GetOdsRecordBook } from './air/record-books.routes.js';
import { ListExporter } from './exports/list-exporter.js';
import { GetTrack } from './get-track.js';
import { ListCertificates } from './list-certificates.js';
import { GetLogbook } from './logbook/get-logbook.js';
import { GetCopy } from './on-board/get-copy.js';
import { GetCalendar } from './planning/calendar/get-calendar.js';
import { GetSurveyPlan } from './planning/calendar/get-survey-plan.js';
import { CreateFeed } from './planning/feeds/create-feed.js';
import { CalendarFeed } from './planning/feeds/feed.entity.js';
import { ListFeeds } from './planning/feeds/list-feeds.js';
import { ReadFeed } from './planning/feeds/read-feed.js';
import { RevokeFeed } from './planning/feeds/revoke-feed.js';
import { PlanningModule } from './planning/planning.module.js';
import { GetBriefing, PrintBriefing } from './port-state/briefing.routes.js';
import { GetFleetPortState } from './port-state/get-fleet.js';
import { CheckReadiness } from './readiness/check-readiness.js';
import { GetReport, ListFleet, ListRules } from './report/report.routes.js';
import { WhatIf } from './report/what-if.js';
import { CheckBallastExchange } from './stability/check-exchange.js';
import { GetCondition } from './stability/get-condition.js';
import { PrintCondition } from './stability/print-condition.js';
import { FloodRooms } from './subdivision/flood-rooms.js';
import { GetSubdivision } from './subdivision/get-subdivision.js';
import { GetToday } from './subdivision/get-today.js';
import { ListDamageCases } from './subdivision/list-damage-cases.js';
import { PrintSubdivision } from './subdivision/report/print-subdivision.js';
import { SubdivisionDesk } from './subdivision/subdivision-desk.js';
import { ExportCarbon, GetCarbon, ListVoyages } from './voyages/voyages.routes.js';
import { Years } from './voyages/years.js';

/** What is asked of a ship. */
@Module({
  imports: [ProjectionModule, CalculationsModule, PlanningModule, TypeOrmModule.forFeature([CalendarFeed])],
  providers: [
    ListFleet,
    GetReport,
    WhatIf,
    ListRules,
    CheckReadiness,
    GetCopy,
    GetLogbook,
    GetTrack,
    ListCertificates,
    GetCalendar,
    GetSurveyPlan,
    CreateFeed,
    ListFeeds,
    ReadFeed,
    RevokeFeed,
    GetBriefing,
    PrintBriefing,
    GetFleetPortState,
    GetIapp,
    GetPassage,
    AnalysePassage,
    GetChangeoverLog,
    GetOdsRecordBook,
    ListAreas,
    ListVesselAreas,
    ImportAreas,
    Years,
    ListVoyages,
    GetCarbon,
    ExportCarbon,
    GetCondition,
    PrintCondition,
    CheckBallastExchange,
    SubdivisionDesk,
    GetSubdivision,
    ListDamageCases,
    GetToday,
    FloodRooms,
    PrintSubdivision,
    { provide: Exporter, useClass: ListExporter },
  ],
  exports: [Exporter],
})
export class ViewsModule {}
