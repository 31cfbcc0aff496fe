import { z } from 'zod';
import { areaId, fields, passagePlan, said } from '#events';
import { momentQuery, pageSchema, timeParameter } from './common.js';
import { group } from './route.js';
import { shape } from './shapes.js';

const importAreasQuery = z
  .strictObject({
    vessel: fields.vesselId.optional().describe('Default: every vessel of yours'),
    area: areaId
      .optional()
      .describe("Makes one area of the whole file. Default: each feature's id, or else its name"),
    name: fields.name.optional(),
    source: fields.text().optional(),
    limitPercent: z.coerce.number().positive().max(4.5).optional().describe('A designated area has its own'),
    fromOn: fields.day.optional().describe('When that limit begins. Default: at once'),
    tier3KeelLaidOn: fields.day.optional(),
    occurredAt: timeParameter
      .optional()
      .describe("The ship's time from which the boundary counts. Default: now"),
  })
  .refine((query) => query.fromOn === undefined || query.limitPercent !== undefined, {
    path: ['limitPercent'],
    error: said('is required with fromOn', '须与 fromOn 同时填写'),
  });

const areasImported = z
  .object({
    areas: z.array(z.string()),
    vessels: z.array(z.string()),
    added: z.int().describe('How many area.imported events were new'),
  })
  .meta({ id: 'AreasImported' });

const bookQuery = momentQuery.extend({
  from: timeParameter.optional().describe('Leave out what was over before this time'),
});

export const airRoutes = group('Air emissions', {
  getIapp: {
    at: 'GET /vessels/{vessel}/iapp',
    allow: 'read',
    summary:
      'One status for the IAPP certificate, its surveys and Annex VI, and what the annual survey asks to see',
    query: momentQuery,
    answer: shape('Iapp'),
  },
  getPassage: {
    at: 'GET /vessels/{vessel}/passage',
    allow: 'read',
    summary: 'The passage plan in force, with its times moved by her delay',
    query: momentQuery,
    answer: shape('PassageInForce'),
    statuses: { 404: 'She has no plan, or has left it' },
  },
  analysePassage: {
    at: 'POST /vessels/{vessel}/passage-analysis',
    allow: 'read',
    summary: "A plan's areas, changeover times and fuel needs. Stores nothing",
    storesNothing: true,
    query: momentQuery,
    body: passagePlan,
    answer: shape('Passage'),
  },
  getChangeoverLog: {
    at: 'GET /vessels/{vessel}/changeover-log',
    allow: 'read',
    summary: 'The fuel changeover log, oldest first',
    query: bookQuery,
    answer: pageSchema(shape('Changeover')),
  },
  getOdsRecordBook: {
    at: 'GET /vessels/{vessel}/ods-record-book',
    allow: 'read',
    summary: 'The ozone-depleting substances record book, and the list of equipment',
    query: bookQuery,
    answer: shape('OdsRecordBook'),
  },
  listAreas: {
    at: 'GET /areas',
    allow: 'read',
    summary: 'The designated emission control areas, as GeoJSON. Not for navigation',
    answer: shape('Areas'),
  },
  listVesselAreas: {
    at: 'GET /vessels/{vessel}/areas',
    allow: 'read',
    summary: 'The areas by which a vessel is judged, imported ones included, as GeoJSON',
    query: momentQuery,
    answer: shape('Areas'),
  },
  importAreas: {
    at: 'POST /areas',
    allow: 'manage',
    summary: 'Import areas from GeoJSON, as events of one vessel or of the fleet',
    query: importAreasQuery,
    upload: {
      'application/json': z.looseObject({}).describe('A FeatureCollection, Feature, Polygon or MultiPolygon'),
    },
    answer: areasImported,
  },
});
