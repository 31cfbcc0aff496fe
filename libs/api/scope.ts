import { z } from 'zod';

/** Each holds all that those before it do. */
export const extents = ['certificates', 'report', 'record'] as const;
export type Extent = (typeof extents)[number];

const extent = z
  .enum(extents)
  .describe(
    '`certificates`: a PDF of her papers. `report`: the whole PDF. `record`: also the log, its views and the pack',
  );
const notes = z.boolean().describe('What the office wrote when it acknowledged an alert, and its comments');
const plannedWork = z.boolean().describe('Surveys and repairs that are booked');

/** What a shared link shows. */
export const scopeView = z.object({ extent, notes, plannedWork }).meta({ id: 'Scope' });
export type Scope = z.infer<typeof scopeView>;

/** Also that of a link which was made before links had one. */
export const USUAL_SCOPE: Scope = { extent: 'record', notes: false, plannedWork: false };

export const newScope = z.strictObject({
  extent: extent.default(USUAL_SCOPE.extent),
  notes: notes.default(USUAL_SCOPE.notes),
  plannedWork: plannedWork.default(USUAL_SCOPE.plannedWork),
});

export const reaches = (extent: Extent, needed: Extent): boolean =>
  extents.indexOf(extent) >= extents.indexOf(needed);
