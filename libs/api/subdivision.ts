import { z } from 'zod';
import { fields } from '#events';
import { subdivisionDraughts } from '#naval';
import { momentQuery } from './common.js';
import { group } from './route.js';
import {
  calculatingView,
  damageCasesView,
  floodingView,
  subdivisionView,
  todayView,
} from './subdivision-views.js';

/** How long a request may wait for heavy work. */
export const LONGEST_WAIT_S = 30;

export const patientQuery = momentQuery.extend({
  waitS: z.coerce
    .number()
    .min(0)
    .max(LONGEST_WAIT_S)
    .default(LONGEST_WAIT_S)
    .describe('How long to wait for the calculation before answering 202 with its progress'),
});
export type PatientQuery = z.infer<typeof patientQuery>;

const zone = z.coerce.number().int().min(1).optional();

export const casesQuery = patientQuery.extend({
  condition: z.enum(subdivisionDraughts).optional(),
  firstZone: zone,
  lastZone: zone,
  trimM: z.coerce.number().optional().describe('One of the further trims. Default: the approved one'),
});
export type CasesQuery = z.infer<typeof casesQuery>;

export const floodingBody = z
  .strictObject({
    rooms: z.array(fields.name).max(1000).describe('The rooms that are open to the sea'),
    condition: z
      .enum(['present', ...subdivisionDraughts])
      .optional()
      .describe('Default: present, which is her last loading, or else the deepest condition'),
    openDoors: z
      .array(fields.name)
      .max(1000)
      .optional()
      .describe('Default: those logged open in the present condition, and none in the others'),
  })
  .meta({ id: 'FloodedRooms' });
export type FloodingBody = z.infer<typeof floodingBody>;

const calculated = {
  allow: 'read',
  query: patientQuery,
  meanwhile: calculatingView,
  statuses: { 422: 'Her hull or rooms cannot be calculated as they are recorded' },
} as const;

export const subdivisionRoutes = group('Damage stability', {
  getSubdivision: {
    ...calculated,
    at: 'GET /vessels/{vessel}/subdivision',
    summary: 'The subdivision index, with her profile, rooms and triangle of damages',
    answer: subdivisionView,
  },
  listDamageCases: {
    ...calculated,
    at: 'GET /vessels/{vessel}/subdivision/cases',
    summary: 'The damage cases that make up the index',
    query: casesQuery,
    answer: damageCasesView,
  },
  printSubdivision: {
    ...calculated,
    at: 'GET /vessels/{vessel}/subdivision/report.pdf',
    summary: 'The calculation as a PDF: profile, triangle of damages and tables',
    file: ['application/pdf'],
  },
  getToday: {
    ...calculated,
    at: 'GET /vessels/{vessel}/subdivision/today',
    summary: 'The index for her present loading and open doors, and what each door costs',
    answer: todayView,
  },
  floodRooms: {
    ...calculated,
    at: 'POST /vessels/{vessel}/subdivision/flooding',
    summary: 'Where she floats with these rooms flooded, her residual GZ curve and s. Records nothing',
    storesNothing: true,
    body: floodingBody,
    answer: floodingView,
  },
});
