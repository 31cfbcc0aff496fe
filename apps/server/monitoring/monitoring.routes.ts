import { prometheusContentType } from 'prom-client';
import { Clock } from '../platform/clock.js';
import { Database } from '../platform/database/database.js';
import { file } from '../platform/http/files.js';
import { Handles } from '../platform/http/routes.js';
import { VERSION } from '../platform/version.js';
import { Metrics } from './metrics.js';

@Handles('checkHealth', 'checkReady')
export class CheckHealth {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async execute() {
    await this.database.assertWritable();
    // It throws while it is wrong.
    this.clock.now();
    return { status: 'ok', version: VERSION };
  }
}

@Handles('checkLive')
export class CheckLive {
  execute() {
    return { status: 'ok' };
  }
}

@Handles('scrapeMetrics')
export class ScrapeMetrics {
  constructor(private readonly metrics: Metrics) {}

  async execute() {
    return file(await this.metrics.scrape(), prometheusContentType);
  }
}
