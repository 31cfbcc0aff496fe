import { paperNamed, type Words } from '#events';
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
} from '../../../engine/index.js';
import { isPassengerShip, isTanker, type Particulars, particulars } from '../../../ship/index.js';
import { certificates } from '../certificates/held.js';
import { solasShip } from '../certificates/regimes.js';
import { type Completed, completionOf, earlier, isPostdated } from '../days.js';
import { lapsed } from '../overdue.js';
import { about, joined, nameOf, whileIdle } from '../words.js';
import { declarations, declareOnBoard } from './carriage.js';
import { type Phase, retrofits } from './retrofit-phases.js';
import { safetyCertificate } from './with-survey.js';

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
      const { certificate } = paperNamed(entry.data.certificate);
      if (
        entry.data.survey === 'additional' ||
        isPostdated(entry) ||
        !equipmentCertificates.includes(certificate)
      )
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
    '`ok` once declared on board or exempt. Otherwise `due` for the last six months, and afterwards a breach if it is declared missing and `unknown` if nothing is declared. ' +
    'Judged only once declared: a large tanker’s towing gear, the CO₂ release controls, a ro-ro ship’s drain guards (on a China domestic ferry too) and a small ship’s hold level alarm.',
  reach:
    'A declaration stands until the next, and counts whenever the deadline fell. What goes missing while she is laid up or in dock is `due` until she sails.',
  assess(view) {
    const ship = view.read(particulars);
    return retrofits.flatMap(({ item, citation, ships, phases, onceDeclared }): Verdict | [] => {
      if (!(ships ? ships(ship) : solasShip(ship, 150))) return [];
      const phase = phases.find((each) => fits(each, ship));
      const due = phase && dueDateOf(phase, ship, view);
      if (!due) return [];
      const { dueBy, survey } = due;
      const declared = view.read(declarations)[item];
      if (onceDeclared && !(declared && onceDeclared(ship))) return [];
      const verdict = (status: Verdict['status'], text: Words) => ({
        subject: item,
        status,
        citation,
        message: about(nameOf('carriedItem', item), text),
        values: { dueBy, carriage: declared?.carriage ?? null },
        evidence: [declared?.entry, survey],
        actions: [declareOnBoard(item)],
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
      const status = lapsed(view, Math.max(deadline, declared.at));
      const text = {
        en: 'required of this ship, and not on board. Supply it before sailing.',
        zh: '本船应配备而未配备。请在开航前配齐。',
      };
      return { ...verdict(status, joined(text, status === 'due' && whileIdle)), deadline };
    });
  },
});
