import { Module } from '@nestjs/common';
import { Metrics } from './metrics.js';
import { CheckHealth, CheckLive, ScrapeMetrics } from './monitoring.routes.js';

@Module({ providers: [CheckHealth, CheckLive, ScrapeMetrics, Metrics] })
export class MonitoringModule {}
