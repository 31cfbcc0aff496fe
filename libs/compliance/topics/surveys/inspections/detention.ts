import { isSamePort } from '#ports';
import { type Day, fold, rule } from '../../../engine/index.js';
import { completionOf } from '../days.js';
import { isInherited } from '../overdue.js';
import { DETAINABLE } from './action-codes.js';

interface Detention {
  readonly detainedOn: Day;
  readonly port?: string;
  readonly entry: string;
  readonly liftedBy?: string;
}

/** The latest. */
export const detention = fold<Detention | null>({
  name: 'detention',
  initial: null,
  on: {
    'inspection.completed': (last, entry, before) => {
      const { detained, deficiencies, port } = entry.data;
      const { completedOn } = completionOf(entry);
      const detains = detained ?? deficiencies?.some(({ actionCodes }) => actionCodes?.includes(DETAINABLE));
      // A re-inspection belongs to the detention that stands, but one that was never closed must not hide a new one.
      const stands = last && !last.liftedBy && !isInherited(before, last.detainedOn);
      const known = last && (stands || completedOn <= last.detainedOn);
      if (detains && !known) return { detainedOn: completedOn, port, entry: entry.id };
      // Lists of past inspections seldom give the release, but a later one in another port shows that there was one.
      const movedOn = last?.port && port && !isSamePort(port, last.port) && completedOn > last.detainedOn;
      const released = movedOn && !last.liftedBy && !stands && entry.data.inspection === 'port-state';
      return released ? { ...last, liftedBy: entry.id } : last;
    },
    'detention.lifted': (last, { id }) => (last && !last.liftedBy ? { ...last, liftedBy: id } : last),
  },
});

export const inspectionDetention = rule({
  id: 'inspection.detention',
  title: { en: 'Detention', zh: '船舶滞留' },
  citation: 'SOLAS I/19(c); MARPOL art. 5(2)',
  test: 'A breach from an inspection that detains the ship, or that gives a deficiency action code 30, until the detention is lifted.',
  reach:
    'Only its lifting ends it: sailing does not. One from over two weeks before her record starts is `unknown` until then, or until a port state inspects her in another port.',
  assess(view) {
    const last = view.read(detention);
    if (!last) return undefined;
    const { detainedOn, port, entry, liftedBy } = last;
    const facts = {
      values: { detainedOn, port: port ?? null },
      evidence: [entry, liftedBy],
      actions: [{ type: 'detention.lifted', data: {} }] as const,
    };
    if (liftedBy) {
      const message = {
        en: `The detention of ${detainedOn} has been lifted.`,
        zh: `${detainedOn} 的滞留已解除。`,
      };
      return { status: 'ok', message, ...facts };
    }
    if (isInherited(view, detainedOn)) {
      const message = {
        en: `She was detained on ${detainedOn}, before her record starts. Record when that was lifted.`,
        zh: `船舶曾于 ${detainedOn} 被滞留，早于本船记录起始日。请补录解除滞留的时间。`,
      };
      return { status: 'unknown', message, ...facts };
    }
    const message = {
      en: `Detained${port ? ` at ${port}` : ''} since ${detainedOn}. Put right the grounds, tell the flag and class, and ask for a re-inspection.`,
      zh: `船舶自 ${detainedOn} 起${port ? `在 ${port} ` : ''}被滞留。请纠正滞留缺陷，通知船旗国和船级社，并申请复查。`,
    };
    return { status: 'breach', message, ...facts };
  },
});
