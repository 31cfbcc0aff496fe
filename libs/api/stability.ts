import { z } from 'zod';
import { said } from '#events';
import { momentQuery } from './common.js';
import { group } from './route.js';
import { shape } from './shapes.js';

const conditionQuery = z.strictObject(momentQuery.shape);

const conditionView = z
  .object({
    vessel: z.string(),
    name: z.string(),
    at: z.string(),
    program: z.string(),
    condition: shape('Stability').describe("The same as the report's `stability`"),
    findings: z.array(shape('Finding')),
  })
  .meta({ id: 'LoadingCondition' });
export type ConditionView = z.infer<typeof conditionView>;

const pumped = z.strictObject({
  tank: z.string().min(1).max(200),
  toPercent: z.number().min(0).max(100).describe('Its filling when the step ends'),
});

const exchangePlan = z
  .strictObject({
    steps: z
      .array(
        z.strictObject({
          tanks: z
            .array(pumped)
            .min(1)
            .max(50)
            .refine(
              (all) => new Set(all.map(({ tank }) => tank)).size === all.length,
              said('lists a tank twice', '重复列出了同一液舱'),
            )
            .describe('The tanks that are pumped together'),
        }),
      )
      .min(1)
      .max(100),
  })
  .meta({ id: 'BallastExchange' });

export const stabilityRoutes = group('Intact stability', {
  getCondition: {
    at: 'GET /vessels/{vessel}/stability',
    allow: 'read',
    summary: 'Her loading condition: weights, waterline, GZ curve and criteria',
    query: conditionQuery,
    answer: conditionView,
  },
  printCondition: {
    at: 'GET /vessels/{vessel}/stability/report.pdf',
    allow: 'read',
    summary: 'The loading condition as a PDF',
    query: conditionQuery,
    file: ['application/pdf'],
  },
  checkBallastExchange: {
    at: 'POST /vessels/{vessel}/stability/ballast-exchange',
    allow: 'read',
    summary: 'Her stability and strength through each step of a planned ballast exchange. Stores nothing',
    storesNothing: true,
    query: conditionQuery,
    body: exchangePlan,
    answer: shape('ExchangeCheck'),
  },
});
