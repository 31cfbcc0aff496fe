import { z } from 'zod';
import { group } from './route.js';

const portList = z
  .object({
    locode: z.string().nullable().describe('The port that the text surely means, if there is one'),
    items: z.array(
      z.object({
        locode: z.string(),
        name: z.string(),
        nameZh: z.string(),
        lat: z.number(),
        lon: z.number(),
      }),
    ),
    next: z.null(),
  })
  .meta({ id: 'PortList' });
export type PortList = z.infer<typeof portList>;

export const portRoutes = group('Imports', {
  searchPorts: {
    at: 'GET /ports',
    allow: 'read',
    summary: 'Ports by name or UN/LOCODE, likeliest first',
    query: z.object({
      search: z.string().max(120).default('').describe('In English or Chinese, or its first letters'),
    }),
    answer: portList,
  },
});
