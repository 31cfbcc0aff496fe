import iconv from 'iconv-lite';
import { z } from 'zod';
import { fields, isEventType, said } from '#events';
import { isZone } from './cells/zones.js';

const pairs = z
  .union([z.string(), z.array(z.string())])
  .transform((given) => [given].flat())
  .pipe(
    z
      .array(z.string().max(300).regex(/^.+=/, said('must be written NAME=VALUE', '须写作“名称=值”')))
      .max(200),
  )
  .transform((given) => given.map((pair) => pair.split(/=(.*)/s, 2) as [string, string]));

/** What a file may leave unsaid. The command's flags and the upload's parameters are both these. */
export const importOptions = z
  .object({
    vessel: fields.vesselId.describe('The vessel, for rows that name none'),
    type: z
      .string()
      .refine(
        (type): boolean => isEventType(type),
        said('must be an event type, such as drill.held', '须为记录类型，如 drill.held'),
      )
      .describe('The event type, where the columns do not tell'),
    at: fields.instant.describe('The time, for rows that have none'),
    timezone: z
      .string()
      .refine(
        isZone,
        said(
          'must be UTC, an offset such as +08:00, or a name such as Asia/Shanghai',
          '须为 UTC、时差（如 +08:00）或时区名（如 Asia/Shanghai）',
        ),
      )
      .describe('The zone of times that have none'),
    dateOrder: z.enum(['dmy', 'mdy']).describe('How to read 03/04/2026'),
    decimal: z.enum(['point', 'comma']).describe('The decimal sign'),
    encoding: z
      .string()
      .refine(
        (name): boolean => iconv.encodingExists(name),
        said('must be an encoding, such as windows-1251', '须为编码名称，如 gb18030'),
      )
      .describe("A text file's encoding"),
    column: pairs.describe('HEADING=FIELD or LETTER=FIELD; with no field, the column is ignored'),
    value: pairs.describe('TEXT=MEANING, for a word in a cell that is not known, such as a ship or a drill'),
    set: pairs.describe('FIELD=VALUE, for a field that the file lacks'),
    mmsi: z
      .string()
      .regex(/^\d{9}$/, said('must be nine digits', '须为九位数字'))
      .describe("AIS: the vessel's MMSI"),
    every: z.coerce.number().min(0).max(1440).describe('AIS: minutes between the fixes kept. Default: 10'),
    silence: z.coerce
      .number()
      .min(0)
      .max(1440)
      .describe('NMEA: minutes that a door panel may say nothing; 0 for ever. Default: 10'),
    origin: z
      .enum(['aft', 'midships', 'midships-aft', 'forward'])
      .describe('Booklet: where x is measured from'),
    trim: z.enum(['head', 'stern']).describe('Booklet: which trim is positive'),
  })
  .partial();

export type ImportOptions = z.infer<typeof importOptions>;
