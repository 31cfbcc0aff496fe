import type { DrillKind } from '#events';
import { type ByName, type Day, dayOf, endOf, fold, rule, type Verdict, without } from '../engine/index.js';
import { drillName } from './records.js';

interface Defect {
  readonly description: string;
  readonly dueBy?: Day;
  readonly kind: DrillKind;
  readonly foundOn: Day;
  readonly entry: string;
}

export const drillDefects = fold<ByName<Defect>>({
  name: 'drillDefects',
  initial: {},
  on: {
    'drill.held': (open, { id, at, data: { kind, defects } }) => {
      if (!defects?.length) return open;
      const found = defects.map(
        ({ defect, ...rest }) => [defect, { ...rest, kind, foundOn: dayOf(at), entry: id }] as const,
      );
      return { ...open, ...Object.fromEntries(found) };
    },
    'drill.defect-closed': (open, { data }) => without(open, data.defect),
  },
});

export const drillDefect = rule({
  id: 'drill.defect',
  title: { en: 'Defects found in drills', zh: '演习中发现的缺陷' },
  citation: 'SOLAS II-1/21.4; III/19.3.5.3',
  test: 'A defect found in a drill, test or inspection is `due` until it is closed, and a breach after its `dueBy`, if it was given one.',
  assess: ({ read, passed }) =>
    Object.entries(read(drillDefects)).map(
      ([defect, { description, dueBy, kind, foundOn, entry }]): Verdict => {
        const { en, zh } = drillName(kind);
        return {
          subject: defect,
          status: dueBy && passed(dueBy) ? 'breach' : 'due',
          message: {
            en: `${en} of ${foundOn} found: “${description}”. Put it right${dueBy ? ` (due by ${dueBy})` : ''}, and log it as closed.`,
            zh: `${foundOn} 的${zh}发现缺陷：“${description}”。请纠正${dueBy ? `（期限 ${dueBy}）` : ''}并记录。`,
          },
          values: { kind, foundOn, dueBy: dueBy ?? null },
          evidence: [entry],
          deadline: dueBy ? endOf(dueBy) : undefined,
        };
      },
    ),
});
