import { z } from 'zod';
import { said } from '#events';
import { momentQuery } from './common.js';
import { group } from './route.js';
import { shape } from './shapes.js';

const briefing = z
  .object({
    vessel: z.string(),
    name: z.string(),
    at: z.string(),
    portState: shape('PortState').nullable(),
    found: z
      .array(
        z.object({
          status: z.enum(['breach', 'due', 'unknown', 'ok']),
          name: shape('Words'),
          message: shape('Words'),
          citation: z.string(),
        }),
      )
      .describe('What is not in order, worst first'),
    faults: z.array(shape('PastFault')).describe('What port states have found in 36 months'),
    expiring: z
      .array(z.object({ name: shape('Words'), closesOn: z.string(), overdue: z.boolean() }))
      .describe('What has its last day within 90 days, soonest first'),
    setAside: z.array(shape('Words')).describe('What is handled elsewhere, and so is not checked'),
  })
  .meta({ id: 'PortStateBriefing' });

const mean = z
  .string()
  .regex(/^\d{1,2}(\.\d+)?$/, said('must be a number below 100, such as 3.8', '须为小于 100 的数，如 3.8'))
  .transform(Number)
  .optional();

const fleetQuery = momentQuery
  .extend({
    meanDetentionPercent: mean.describe('The Paris region’s detentions per 100 inspections'),
    meanDeficiencyPoints: mean.describe('Its deficiency points per inspection'),
  })
  .refine(
    (query) => (query.meanDetentionPercent === undefined) === (query.meanDeficiencyPoints === undefined),
    {
      path: ['meanDeficiencyPoints'],
      error: said('and meanDetentionPercent go together', '与 meanDetentionPercent 须同时给出'),
    },
  );

const fleetPortState = z
  .object({
    ships: z.array(
      z.object({
        vessel: z.string(),
        name: z.string(),
        company: z.string().nullable().describe('As `companies` spells it'),
        portState: shape('PortState').nullable(),
      }),
    ),
    companies: z
      .array(shape('CompanyRecord'))
      .describe('Empty for a caller who may see only some vessels, as part of a fleet gives a wrong figure'),
  })
  .meta({ id: 'FleetPortState' });

export const portStateRoutes = group('Port state control', {
  getFleetPortState: {
    at: 'GET /port-state',
    allow: 'read',
    summary:
      'Each vessel’s risk profiles and windows, and each company’s performance from the fleet’s record',
    query: fleetQuery,
    answer: fleetPortState,
  },
  getPortStateBriefing: {
    at: 'GET /vessels/{vessel}/port-state',
    allow: 'read',
    summary: 'What an inspector would find, what she has been faulted for, and what expires soon',
    query: momentQuery,
    answer: briefing,
  },
  printPortStateBriefing: {
    at: 'GET /vessels/{vessel}/port-state.pdf',
    allow: 'read',
    summary: 'The same, as a list to print and go through before she arrives',
    query: momentQuery,
    file: ['application/pdf'],
  },
});
