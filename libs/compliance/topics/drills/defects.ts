import type { DrillKind } from '#events';
import { type ByName, type Day, endOf, fold, rule, type Verdict, without } from '../../engine/index.js';
import { missed } from '../../ship/index.js';
import { drillName } from './records.js';
import { service, shipsDayOf } from './schedule.js';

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
    'drill.held': (open, { id, at, offsetMinutes, data: { kind, defects } }) => {
      if (!defects?.length) return open;
      const found = defects.map(
        ({ defect, ...rest }) =>
          [defect, { ...rest, kind, foundOn: shipsDayOf({ at, offsetMinutes }), entry: id }] as const,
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
  test: 'A defect found in a drill, test or inspection is `due` until it is closed, and a breach after its `dueBy`, if it was given one, unless she is in dock or laid up.',
  reach:
    'Only its closing ends it: a later drill with no defects does not. If its day passed before her record starts, it is `unknown`.',
  assess: (view) =>
    Object.entries(view.read(drillDefects)).map(
      ([defect, { description, dueBy, kind, foundOn, entry }]): Verdict => {
        const { en, zh } = drillName(kind);
        return {
          subject: defect,
          status:
            dueBy && view.passed(dueBy) && view.read(service) === 'in-service'
              ? missed(view, endOf(dueBy))
              : 'due',
          actions: [{ type: 'drill.defect-closed', data: { defect } }],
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
