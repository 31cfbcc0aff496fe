import fs from 'node:fs';
import { z } from 'zod';
import {
  faultsAgainst,
  faultsInData,
  type FieldFault,
  fields,
  hullBoxes,
  hullPoint,
  lateralArea,
} from '#events';
import { type HullAxes, readHull } from '#formats';
import { bookletFromHull, type BookletPlan, GeometryError, hullFigures, type Mesh } from '#naval';
import { CliError } from '../cli-error.js';

export interface EventOptions extends HullAxes {
  readonly plan: string;
  readonly vessel: string;
  readonly at?: string;
}

const LARGEST_FILE_MB = 50;

const { name, positive, signed } = fields;

/** Any other field is the booklet's own, and is checked with the event. */
const bookletPlan = z.looseObject({
  lbpM: positive,
  summerDraughtM: positive,
  lightship: z.looseObject({ massT: positive, lcgM: signed, tcgM: signed, vcgM: signed }),
  trimsM: z.array(signed).min(1).max(20).optional(),
  tanks: z
    .array(z.looseObject({ tank: name, boxes: hullBoxes }))
    .max(500)
    .optional(),
  downfloodingPoints: z.array(hullPoint).max(500).optional(),
  superstructure: lateralArea.optional(),
  deckTimber: hullBoxes.optional(),
});

export function describeHull(file: string, axes: HullAxes): string {
  const { triangles, volumeM3, centreM, boundsM } = hullFigures(hullIn(file, axes));
  const [x1, x2, y1, y2, z1, z2] = boundsM;
  return [
    `A closed hull of ${triangles} triangles`,
    `x from ${x1} to ${x2} m, y from ${y1} to ${y2} m, z from ${z1} to ${z2} m`,
    `Volume ${volumeM3} m³, with its centre at (${centreM.join(', ')})`,
  ].join('\n');
}

export function eventFromHull(kind: 'booklet' | 'subdivision', file: string, options: EventOptions) {
  const { vessel, at: occurredAt = new Date().toISOString() } = options;
  refuse('--vessel', faultsAgainst(fields.vesselId, vessel));
  refuse('--at', faultsAgainst(fields.instant, occurredAt));
  const hull = hullIn(file, options);
  const plan = about(options.plan, (bytes) => JSON.parse(new TextDecoder().decode(bytes)) as object);
  refuse(`${options.plan}:`, faultsAgainst(kind === 'booklet' ? bookletPlan : z.looseObject({}), plan));
  const data =
    kind === 'booklet'
      ? blaming(options.plan, () => bookletOf(hull, plan as BookletPlan))
      : { ...plan, hull };
  const type = `${kind}.approved` as const;
  refuse(`${options.plan}:`, faultsInData(type, data, []));
  return { vessel, type, occurredAt, data };
}

/** What the plan states itself, such as approved windage, stands before what is computed. */
function bookletOf(hull: Mesh, plan: BookletPlan) {
  const { trimsM, tanks, downfloodingPoints, superstructure, deckTimber, ...stated } = plan;
  const booklet = bookletFromHull(hull, plan);
  const tables = tanks?.map(({ boxes, ...tank }, index) => ({ ...tank, ...booklet.tanks?.[index] }));
  return { ...booklet, ...stated, tanks: tables };
}

const hullIn = (file: string, axes: HullAxes) => about(file, (bytes) => readHull(bytes, axes));

function about<Content>(file: string, parse: (bytes: Buffer) => Content): Content {
  return blaming(file, () => {
    if (fs.statSync(file).size > LARGEST_FILE_MB * 2 ** 20)
      throw new CliError(`${file} is over ${LARGEST_FILE_MB} MB`);
    return parse(fs.readFileSync(file));
  });
}

function blaming<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const isUsers =
      error instanceof GeometryError || error instanceof SyntaxError || 'syscall' in (error as object);
    throw isUsers ? new CliError(`${file}: ${(error as Error).message}`) : error;
  }
}

function refuse(place: string, faults: readonly FieldFault[]): void {
  if (faults.length === 0) return;
  throw new CliError(
    faults.map(({ field, message }) => [place, field, message].filter(Boolean).join(' ')).join('\n'),
  );
}
