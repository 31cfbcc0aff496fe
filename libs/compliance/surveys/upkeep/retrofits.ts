import type { CarriedItem, Words } from '#events';
import {
  addDays,
  addMonths,
  type ByName,
  type Day,
  endOf,
  fold,
  rule,
  type Verdict,
  type View,
} from '../../engine/index.js';
import { isPassengerShip, isTanker, type Particulars, particulars } from '../../ship/index.js';
import { certificates } from '../certificates/held.js';
import { solasShip } from '../certificates/regimes.js';
import { type Completed, completionOf, earlier } from '../days.js';
import { about, nameOf } from '../words.js';
import { declarations } from './carriage.js';
import { safetyCertificate } from './with-survey.js';

interface Phase {
  readonly ships: 'passenger' | 'tanker' | 'other-cargo' | 'cargo';
  readonly fromGt: number;
  /** Ships built from this day have it from new. */
  readonly builtFrom: Day;
  /** Older ships: by the first survey on or after one day, or by another. With neither, they never need it. */
  readonly firstSurveyFrom?: Day;
  readonly by?: Day;
}

/** The first row that fits the ship applies. */
const retrofits: readonly { item: CarriedItem; citation: string; phases: readonly Phase[] }[] = [
  {
    item: 'bnwas',
    citation: 'SOLAS V/19.2.2.3',
    // The regulation says "after" 1 July, where that for ECDIS says "on or after".
    phases: [
      { ships: 'passenger', fromGt: 0, builtFrom: '2011-07-01', firstSurveyFrom: '2012-07-02' },
      { ships: 'cargo', fromGt: 3000, builtFrom: '2011-07-01', firstSurveyFrom: '2012-07-02' },
      { ships: 'cargo', fromGt: 500, builtFrom: '2011-07-01', firstSurveyFrom: '2013-07-02' },
      { ships: 'cargo', fromGt: 150, builtFrom: '2011-07-01', firstSurveyFrom: '2014-07-02' },
    ],
  },
  {
    item: 'ecdis',
    citation: 'SOLAS V/19.2.10',
    phases: [
      { ships: 'passenger', fromGt: 500, builtFrom: '2012-07-01', firstSurveyFrom: '2014-07-01' },
      { ships: 'tanker', fromGt: 3000, builtFrom: '2012-07-01', firstSurveyFrom: '2015-07-01' },
      { ships: 'other-cargo', fromGt: 50_000, builtFrom: '2013-07-01', firstSurveyFrom: '2016-07-01' },
      { ships: 'other-cargo', fromGt: 20_000, builtFrom: '2013-07-01', firstSurveyFrom: '2017-07-01' },
      { ships: 'other-cargo', fromGt: 10_000, builtFrom: '2013-07-01', firstSurveyFrom: '2018-07-01' },
      { ships: 'other-cargo', fromGt: 3000, builtFrom: '2014-07-01' },
    ],
  },
  {
    item: 'towing-procedure',
    citation: 'SOLAS II-1/3-4.2',
    phases: [
      { ships: 'passenger', fromGt: 0, builtFrom: '2010-01-01', by: '2010-01-01' },
      { ships: 'cargo', fromGt: 500, builtFrom: '2010-01-01', by: '2012-01-01' },
    ],
  },
];

const triggerDays = [
  ...new Set(retrofits.flatMap(({ phases }) => phases.flatMap((phase) => phase.firstSurveyFrom ?? []))),
];
const equipmentCertificates = ['safety-equipment', 'cargo-ship-safety', 'passenger-safety'];

/** The first regular survey of her equipment from each day in the table (MSC.1/Circ.1290). */
export const firstSurveys = fold<ByName<Completed>>({
  name: 'first-surveys',
  initial: {},
  on: {
    'survey.completed': (firsts, entry) => {
      if (entry.data.survey === 'additional' || !equipmentCertificates.includes(entry.data.certificate))
        return firsts;
      const survey = completionOf(entry);
      const days = triggerDays.filter(
        (day) => day <= survey.completedOn && survey.completedOn < (firsts[day]?.completedOn ?? '9999'),
      );
      return days.length === 0
        ? firsts
        : { ...firsts, ...Object.fromEntries(days.map((day) => [day, survey])) };
    },
  },
});

function fits({ ships, fromGt }: Phase, ship: Particulars): boolean {
  const group = isPassengerShip(ship) ? 'passenger' : isTanker(ship) ? 'tanker' : 'other-cargo';
  return ship.grossTonnage >= fromGt && (ships === group || (ships === 'cargo' && group !== 'passenger'));
}

/** The last day on which she may be without it. */
function dueDateOf(
  { builtFrom, firstSurveyFrom, by }: Phase,
  ship: Particulars,
  view: View,
): { dueBy: Day; survey?: string } | undefined {
  if (ship.keelLaidOn >= builtFrom) return { dueBy: ship.deliveredOn ?? ship.keelLaidOn };
  if (!firstSurveyFrom) return by === undefined ? undefined : { dueBy: by };
  // Yearly surveys are at most 18 months apart, so one was due by then whether or not the log has it.
  const atLatest = addMonths(addDays(firstSurveyFrom, -1), 18);
  const held = view.read(firstSurveys)[firstSurveyFrom];
  if (held && held.completedOn <= atLatest) return { dueBy: held.completedOn, survey: held.entry };
  const windows = safetyCertificate(view.read(certificates), 'safety-equipment')?.windows;
  const coming = windows?.find(({ closesOn, doneBy }) => !doneBy && closesOn >= firstSurveyFrom);
  return { dueBy: earlier(atLatest, coming?.closesOn ?? atLatest) };
}

export const retrofitDeadline = rule({
  id: 'retrofit.deadline',
  subjectField: 'carriedItem',
  title: { en: 'Retrofit', zh: '按期加装设备' },
  citation: 'SOLAS V/19.2.2.3, V/19.2.10, II-1/3-4.2',
  test:
    'BNWAS, ECDIS and the emergency towing procedure, by type, tonnage and keel date: from new, by a fixed day, or by the first regular survey of the safety equipment after a day. ' +
    '`ok` once declared on board or exempt. Otherwise `due` for the last six months, and afterwards a breach if it is declared missing and `unknown` if nothing is declared.',
  assess(view) {
    const ship = view.read(particulars);
    if (!solasShip(ship, 150)) return undefined;
    return retrofits.flatMap(({ item, citation, phases }): Verdict | [] => {
      const phase = phases.find((each) => fits(each, ship));
      const due = phase && dueDateOf(phase, ship, view);
      if (!due) return [];
      const { dueBy, survey } = due;
      const declared = view.read(declarations)[item];
      const verdict = (status: Verdict['status'], text: Words) => ({
        subject: item,
        status,
        citation,
        message: about(nameOf('carriedItem', item), text),
        values: { dueBy, carriage: declared?.carriage ?? null },
        evidence: [declared?.entry, survey],
      });
      if (declared?.carriage === 'on-board') return verdict('ok', { en: 'on board.', zh: '已配备。' });
      if (declared?.carriage === 'exempt') return verdict('ok', { en: 'exempt.', zh: '已获免除。' });

      const deadline = endOf(dueBy);
      if (!view.passed(dueBy)) {
        const text = {
          en: `must be on board by ${dueBy}, or by her first survey if that is sooner.`,
          zh: `应不迟于 ${dueBy} 配备；如第一次检验更早，则以该次检验为限。`,
        };
        const byDay = { en: `must be on board by ${dueBy}.`, zh: `应不迟于 ${dueBy} 配备。` };
        return {
          ...verdict(
            view.begun(addMonths(dueBy, -6)) ? 'due' : 'ok',
            phase.firstSurveyFrom && ship.keelLaidOn < phase.builtFrom ? text : byDay,
          ),
          deadline,
        };
      }
      if (!declared)
        return verdict('unknown', {
          en: 'required of this ship. Declare whether it is on board.',
          zh: '本船应配备。请申报是否已配备。',
        });
      return {
        ...verdict('breach', {
          en: 'required of this ship, and not on board. Supply it before sailing.',
          zh: '本船应配备而未配备。请在开航前配齐。',
        }),
        deadline,
      };
    });
  },
});
