import { z } from 'zod';
import { fuelTypes, said } from '#events';
import { momentQuery, pageSchema } from './common.js';
import { group } from './route.js';
import { shape } from './shapes.js';

const yearQuery = momentQuery.extend({
  year: z.coerce.number().int().min(1990).max(2199).optional().describe('Default: the year of `at`'),
});

const carbonQuery = yearQuery
  .extend({
    plannedNm: z.coerce.number().min(0).max(250_000).optional().describe('The miles of a planned voyage'),
    plannedT: z.coerce.number().min(0).max(1e6).optional().describe('The fuel that it would burn'),
    plannedFuel: z.enum(fuelTypes).default('hfo'),
  })
  .refine(({ plannedNm, plannedT }) => (plannedNm === undefined) === (plannedT === undefined), {
    path: ['plannedT'],
    error: said('and plannedNm go together', '须与 plannedNm 同时填写'),
  });

export const voyageRoutes = group('Voyages and carbon', {
  listVoyages: {
    at: 'GET /vessels/{vessel}/voyages',
    allow: 'read',
    summary: "A year's voyages and stays, latest first: track, distance, fuel, control areas and breaches",
    query: yearQuery.extend({
      cursor: z.coerce.number().int().positive().optional().describe('The `next` of the page before'),
      limit: z.coerce.number().int().min(1).max(1000).default(100),
    }),
    answer: pageSchema(shape('VoyageOrStay')),
  },
  getCarbon: {
    at: 'GET /vessels/{vessel}/carbon',
    allow: 'read',
    summary:
      "An estimate of a year's CII, allowances and FuelEU balance, and of what a planned voyage would do",
    query: carbonQuery,
    answer: shape('CarbonYear'),
  },
  exportCarbon: {
    at: 'GET /vessels/{vessel}/carbon/workbook.xlsx',
    allow: 'read',
    summary: "A year's data for the verifier: totals, voyages and stays, and the entries behind them",
    query: yearQuery,
    file: ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'],
  },
});
