import type { Entry, Instant } from '#events';
import { type Action, fold, isoOf, rule, timeText, type Verdict, type View } from '../../../engine/index.js';
import { beforeRecord, ringRound } from '../../../ship/index.js';
import { atlas } from '../areas/atlas.js';
import { ECA_LIMITS } from '../areas/designated.js';
import { globalLimit, limitIn, strictestOf } from '../areas/limits.js';
import { concerned, procedure, services } from '../fuel/service.js';
import { type Incident, INCIDENT_DAYS, standing } from '../plant/incidents.js';
import { sentences } from '../words.js';
import { contentOf } from './content.js';
import { firings } from './firing.js';
import { fails } from './judging.js';

/** Positions are typed to the minute, so a changeover completed this near the line is not late. */
const ON_THE_LINE_NM = 2;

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
  readonly data: ChangeoverEntry['data'];
  readonly missing: 'start' | 'lowSulphurTanks' | null;
}

interface Records {
  readonly latest: Partial<Record<ChangeoverDirection, ChangeoverRecord>>;
  /** The last one to low-sulphur fuel that was completed inside an area. */
  readonly late?: Incident;
}

/** Her own entry puts her well inside an area with unfit fuel in the lines until then. */
function isLate({ at, data }: ChangeoverEntry, before: View): boolean {
  const around = ringRound(data, ON_THE_LINE_NM);
  const limits = around.map(({ lat, lon }) =>
    strictestOf(before.read(atlas).watersAt(lat, lon).within, before.reached),
  );
  return before.read(firings).some((firing) => {
    const { consumer, basis, firm, scrubbing } = firing;
    const scrubbedTillNow =
      scrubbing.at === at || (scrubbing.state === 'running' && !limits[0]?.distillateOnly);
    if (basis !== 'changeover' || !firm || scrubbedTillNow || !concerned(data.consumer).includes(consumer))
      return false;
    return limits.every(
      (limit) => limit.area && limit.limitPercent < globalLimit(before.reached) && fails(firing, limit),
    );
  });
}

function recorded(records: Records, entry: ChangeoverEntry, before: View): Records {
  const { id, at, type, data } = entry;
  const changes = concerned(data.consumer).map((consumer) => {
    const { inUse, changingTo } = before.read(services)[consumer];
    return {
      direction: directionOf(before, inUse?.bdn, data.toBdn),
      wasStarted: changingTo?.bdn === data.toBdn,
    };
  });
  const { direction, wasStarted = false } = changes.find((change) => change.direction) ?? {};
  if (!direction || beforeRecord(before, at + 1)) return records;
  const missing = lacking(entry, direction, wasStarted);
  if (missing === undefined) return records;
  const late =
    direction === 'to-low-sulphur' && type === 'fuel.changeover-completed' && isLate(entry, before);
  return {
    latest: { ...records.latest, [direction]: { entry: id, at, missing, data } },
    late: late ? { entry: id, at } : records.late,
  };
}

const completing = ({ entry, at, data, missing }: ChangeoverRecord): Action =>
  missing === 'start'
    ? {
        type: 'fuel.changeover-started',
        data: { toBdn: data.toBdn, consumer: data.consumer },
        before: isoOf(at),
      }
    : { type: 'entry.amended', data: { target: entry, data } };

const lateVerdict = ({ entry, at }: Incident): Verdict => ({
  status: 'breach',
  message: {
    en: `The changeover of ${timeText(at)} was completed inside an emission control area, and had to be before she entered. Tell the flag and port states, or amend the entry if its place is wrong.`,
    zh: `${timeText(at)} 的换油在排放控制区内才完成，而按规定应在进入前完成。请通知船旗国和港口国；如船位有误，请更正记录。`,
  },
  evidence: [entry],
  actions: [{ type: 'entry.amended', data: { target: entry } }],
});

/** The latest record of a changeover each way. */
export const changeoverRecords = fold<Records>({
  name: 'changeover-records',
  initial: { latest: {} },
  on: { 'fuel.changeover-started': recorded, 'fuel.changeover-completed': recorded },
});

const gapText = ({ at, missing }: ChangeoverRecord) =>
  missing === 'start'
    ? {
        en: `The changeover from low-sulphur fuel completed at ${timeText(at)} has no record of its start. Record it, at the time that it began.`,
        zh: `${timeText(at)} 完成的停用低硫燃油的换油没有开始记录。请按实际时间补录。`,
      }
    : {
        en: `The changeover entry of ${timeText(at)} lacks the volume of low-sulphur fuel in each tank. Amend it.`,
        zh: `${timeText(at)} 的换油记录缺少各舱低硫燃油的容积。请更正。`,
      };

export const changeoverRecordRule = rule({
  id: 'fuel.changeover-record',
  title: { en: 'Changeover record', zh: '燃油转换记录' },
  citation: 'MARPOL VI/14.6',
  test: `The completion of a changeover to low-sulphur fuel, and the start of one from it, are logged with the time, the position and the volume of low-sulphur fuel in each tank. It is \`unknown\` while the latest of either lacks any of these. One completed over two miles inside an area is a breach that stands for ${INCIDENT_DAYS} days.`,
  reach:
    'Changeovers from before her record starts are not judged. A ship that logs none has no finding here: her consumption is judged instead.',
  gaps: 'Earlier gaps show in the changeover log.',
  assess({ read, reached }) {
    const { latest, late } = read(changeoverRecords);
    const records = Object.values(latest);
    if (records.length === 0) return undefined;
    const gaps = records.filter(({ missing }) => missing);
    const values = { missing: [...new Set(gaps.map(({ missing }) => missing))] };
    if (late && standing({ late }, reached).length > 0)
      return { ...lateVerdict(late), values: { ...values, late: true } };
    const evidence = (gaps.length > 0 ? gaps : records).map(({ entry }) => entry);
    if (gaps.length > 0)
      return {
        status: 'unknown',
        message: sentences(...gaps.map(gapText)),
        values,
        evidence,
        actions: gaps.map(completing),
      };
    const message = { en: 'The latest changeovers are fully logged.', zh: '最近的燃油转换记录完整。' };
    return { status: 'ok', message, values, evidence };
  },
});

export const procedureRule = rule({
  id: 'fuel.changeover-procedure',
  title: { en: 'Written changeover procedure', zh: '燃油转换书面程序' },
  citation: 'MARPOL VI/14.6',
  test: 'A ship that changes between fuels to comply carries a written procedure, with the time that flushing takes. It is `unknown` from her first such changeover until one is recorded.',
  reach: 'It stands until another is adopted.',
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
    const evidence = Object.values(read(changeoverRecords).latest).map(({ entry }) => entry);
    const message = {
      en: 'She changes fuel to comply, but no written procedure is on record. Record it, with its flushing time.',
      zh: '船舶通过换油满足要求，但没有书面程序的记录。请记录该程序及其冲洗时间。',
    };
    return evidence.length > 0
      ? { status: 'unknown', message, evidence, actions: [{ type: 'fuel.procedure-adopted', data: {} }] }
      : undefined;
  },
});
