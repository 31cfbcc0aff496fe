import { type Extent, extents, reaches, type Route } from '#api';
import { Caller } from '../platform/http/caller.js';
import { Problem } from '../platform/http/problem.js';

/** A route is closed to a link unless its scope opens it, so one that is added later gives nothing away. */
export function assertAllowed(caller: Caller, { allow, sharedFrom = 'record', sharedWith }: Route): void {
  const { scope } = caller;
  if (allow !== 'public' && !(scope && sharedWith)) caller.assertMay(allow);
  if (!scope || (reaches(scope.extent, sharedFrom) && (!sharedWith || scope[sharedWith]))) return;
  throw new Problem(403, {
    en: 'This link does not show that. Ask the company for one that does.',
    zh: '此链接不包含该内容。如有需要，请向公司索取相应的链接。',
  });
}

/** Narrows a caller to what a link would show: `?preview=9074729,record,notes`. It can give nothing that they lack. */
export function previewing(caller: Caller, preview: unknown): Caller {
  caller.assertMay('share');
  const [vessel = '', extent, ...extras] = typeof preview === 'string' ? preview.split(',') : [];
  if (
    !extents.includes(extent as Extent) ||
    extras.some((each) => each !== 'notes' && each !== 'plannedWork')
  ) {
    const example = '9074729,record,notes,plannedWork';
    const message = `must be a vessel, an extent and any extras, such as ${example}`;
    throw Problem.inFields([
      { field: 'preview', message, messageZh: `须为船舶、范围及附加项，如 ${example}` },
    ]);
  }
  caller.assertSees(vessel);
  const scope = {
    extent: extent as Extent,
    notes: extras.includes('notes'),
    plannedWork: extras.includes('plannedWork'),
  };
  return new Caller(caller.name, 'inspector', [vessel], caller.id, scope);
}
