import type { Entry, Instant } from '#events';
import { fold, rule, timeText, type View } from '../../engine/index.js';
import { ECA_LIMITS } from '../areas/designated.js';
import { limitIn } from '../areas/limits.js';
import { contentOf } from '../sulphur/content.js';
import { sentences } from '../words.js';
import { procedure, service } from './service.js';

export type ChangeoverEntry = Entry<'fuel.changeover-started' | 'fuel.changeover-completed'>;
export type ChangeoverDirection = 'to-low-sulphur' | 'from-low-sulphur';

/** Whether a changeover goes to or from a fuel fit for an emission control area. */
export function directionOf(
  view: View,
  fromBdn: string | undefined,
  toBdn: string,
): ChangeoverDirection | null {
  const limitPercent = limitIn(ECA_LIMITS, view.reached) ?? Infinity;
  const [from, to] = [fromBdn, toBdn].map((bdn) => bdn && contentOf(view, bdn).sulphurPercent);
  if (typeof from !== 'number' || typeof to !== 'number' || from > limitPercent === to > limitPercent)
    return null;
  return to <= limitPercent ? 'to-low-sulphur' : 'from-low-sulphur';
}

/** What regulation 14.6 wants logged is the end of a changeover on the way in, and the start of one on the way out. */
export function lacking(entry: ChangeoverEntry, direction: ChangeoverDirection, wasStarted: boolean) {
  const completed = entry.type === 'fuel.changeover-completed';
  if (direction === 'from-low-sulphur' && completed) return wasStarted ? undefined : 'start';
  if (direction === 'to-low-sulphur' && !completed) return undefined;
  return entry.data.lowSulphurTanks?.length ? null : 'lowSulphurTanks';
}

interface ChangeoverRecord {
  readonly entry: string;
  readonly at: Instant;
  readonly missing: 'start' | 'lowSulphurTanks' | null;
}

type Records = Partial<Record<ChangeoverDirection, ChangeoverRecord>>;

function recorded(records: Records, entry: ChangeoverEntry, before: View): Records {
  const { inUse, changingTo } = before.read(service);
  const direction = directionOf(before, inUse?.bdn, entry.data.toBdn);
  if (!direction) return records;
  const missing = lacking(entry, direction, changingTo?.bdn === entry.data.toBdn);
  return missing === undefined
    ? records
    : { ...records, [direction]: { entry: entry.id, at: entry.at, missing } };
}

/** The latest record of a changeover each way. */
export const changeoverRecords = fold<Records>({
  name: 'changeover-records',
  initial: {},
  on: { 'fuel.changeover-started': recorded, 'fuel.changeover-completed': recorded },
});

const gapText = ({ at, missing }: ChangeoverRecord) =>
  missing === 'start'
    ? {
        en: `The changeover from low-sulphur fuel completed at ${timeText(at)} has no record of its start. Record it.`,
        zh: `${timeText(at)} 完成的停用低硫燃油的换油没有开始记录。请补录。`,
      }
    : {
        en: `The changeover entry of ${timeText(at)} lacks the volume of low-sulphur fuel in each tank. Amend it.`,
        zh: `${timeText(at)} 的换油记录缺少各舱低硫燃油的容积。请更正。`,
      };

export const changeoverRecordRule = rule({
  id: 'fuel.changeover-record',
  title: { en: 'Changeover record', zh: '燃油转换记录' },
  citation: 'MARPOL VI/14.6',
  test: 'The completion of a changeover to low-sulphur fuel, and the start of one from it, are logged with the time, the position and the volume of low-sulphur fuel in each tank. It is `unknown` while the latest of either lacks any of these.',
  gaps: 'Earlier gaps show in the changeover log.',
  assess({ read }) {
    const records = Object.values(read(changeoverRecords));
    if (records.length === 0) return undefined;
    const gaps = records.filter(({ missing }) => missing);
    const values = { missing: [...new Set(gaps.map(({ missing }) => missing))] };
    const evidence = (gaps.length > 0 ? gaps : records).map(({ entry }) => entry);
    if (gaps.length > 0)
      return { status: 'unknown', message: sentences(...gaps.map(gapText)), values, evidence };
    const message = { en: 'The latest changeovers are fully logged.', zh: '最近的燃油转换记录完整。' };
    return { status: 'ok', message, values, evidence };
  },
});

export const procedureRule = rule({
  id: 'fuel.changeover-procedure',
  title: { en: 'Written changeover procedure', zh: '燃油转换书面程序' },
  citation: 'MARPOL VI/14.6',
  test: 'A ship that changes between fuels to comply carries a written procedure, with the time that flushing takes. It is `unknown` from her first such changeover until one is recorded.',
  assess({ read }) {
    const adopted = read(procedure);
    if (adopted) {
      const { flushingHours, entry } = adopted;
      const message = {
        en: `The changeover procedure allows ${flushingHours} h for flushing.`,
        zh: `燃油转换程序规定的冲洗时间为 ${flushingHours} 小时。`,
      };
      return { status: 'ok', message, values: { flushingHours }, evidence: [entry] };
    }
    const evidence = Object.values(read(changeoverRecords)).map(({ entry }) => entry);
    const message = {
      en: 'She changes fuel to comply, but no written procedure is on record. Record it, with its flushing time.',
      zh: '船舶通过换油满足要求，但没有书面程序的记录。请记录该程序及其冲洗时间。',
    };
    return evidence.length > 0 ? { status: 'unknown', message, evidence } : undefined;
  },
});
