import { z } from 'zod';
import { group } from './route.js';

const open = { unversioned: true, allow: 'public' } as const;

const ready = {
  ...open,
  summary: 'Readiness: 200 while events can be recorded, else 503',
  answer: z.object({ status: z.string(), version: z.string() }).meta({ id: 'Health' }),
};

export const monitoringRoutes = group('Operations', {
  checkHealth: { at: 'GET /health', ...ready },
  checkReady: { at: 'GET /health/ready', ...ready },
  checkLive: {
    at: 'GET /health/live',
    ...open,
    summary: 'Liveness: 200 while the process answers, whatever the database does',
    answer: z.object({ status: z.string() }).meta({ id: 'Liveness' }),
  },
  scrapeMetrics: {
    at: 'GET /metrics',
    ...open,
    summary: 'Prometheus metrics: totals only, never a vessel',
    file: ['text/plain'],
  },
});
