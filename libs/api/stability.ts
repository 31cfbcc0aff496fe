import { z } from 'zod';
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
});
