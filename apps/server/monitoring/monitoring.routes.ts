import { prometheusContentType } from 'prom-client';
import { DataSource } from 'typeorm';
import { file } from '../platform/http/files.js';
import { Handles } from '../platform/http/routes.js';
import { VERSION } from '../platform/version.js';
import { Metrics } from './metrics.js';

@Handles('checkHealth', 'checkReady')
export class CheckHealth {
  constructor(private readonly db: DataSource) {}

  async execute() {
    await this.db.query('SELECT 1');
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
