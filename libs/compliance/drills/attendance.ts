import type { Instant } from '#events';
import { type ByName, fold, lookup, rankOf, rule, type Verdict, type View } from '../engine/index.js';
import { isMusterDrill, type MusterDrill, musterDrills } from './crew-change.js';
import { drillName, type Held } from './records.js';
import { MONTHLY, service, standingOf } from './schedule.js';

const NAMES_IN_A_MESSAGE = 10;

/** When each member's month began: at the last drill attended, or else on coming aboard. */
type Member = Readonly<Record<MusterDrill, Instant>>;

interface Muster {
  readonly members: ByName<Member>;
  /** The last drill of each kind that has a list of those present, and the last that has none. */
  readonly listed: Partial<Record<MusterDrill, Held>>;
  readonly unlisted: Partial<Record<MusterDrill, Instant>>;
}

const newMember = (at: Instant): Member => ({ 'abandon-ship': at, fire: at });

export const muster = fold<Muster>({
  name: 'muster',
  initial: { members: {}, listed: {}, unlisted: {} },
  on: {
    'crew.changed': (all, { at, data: { joiners = [], leavers = [] } }) => {
      if (joiners.length + leavers.length === 0) return all;
      const gone = new Set(leavers);
      const staying = Object.entries(all.members).filter(([name]) => !gone.has(name));
      const joining = joiners.map((name) => [name, newMember(at)] as const);
      return { ...all, members: Object.fromEntries([...joining, ...staying]) };
    },
    'drill.held': (all, { id, at, data: { kind, attended } }) => {
      if (!isMusterDrill(kind)) return all;
      if (!attended) return { ...all, unlisted: { ...all.unlisted, [kind]: at } };
      const present = attended.map(
        (name) => [name, { ...(lookup(all.members, name) ?? newMember(at)), [kind]: at }] as const,
      );
      const members = { ...all.members, ...Object.fromEntries(present) };
      return { ...all, members, listed: { ...all.listed, [kind]: { at, entry: id } } };
    },
  },
});

function verdictOn(view: View, kind: MusterDrill, { members, unlisted }: Muster, drill: Held): Verdict {
  // The months of those who were there, or joined later, end no sooner than `drill.interval` does.
  const absentees = Object.entries(members)
    .filter(([, member]) => member[kind] < drill.at)
    .map(([name, member]) => {
      const { status, dueBy, deadline } = standingOf(view, member[kind], MONTHLY);
      const mayHaveAttended = status !== 'ok' && (unlisted[kind] ?? -Infinity) > member[kind];
      return { name, dueBy, deadline, status: mayHaveAttended ? ('unknown' as const) : status };
    })
    .sort(
      (a, b) => rankOf(a.status) - rankOf(b.status) || a.deadline - b.deadline || (a.name < b.name ? -1 : 1),
    );
  const { en, zh } = drillName(kind);
  const facts = {
    subject: kind,
    values: { absentees: absentees.map(({ name, dueBy, status }) => ({ name, dueBy, status })) },
    evidence: [drill.entry],
  };
  const [worst] = absentees;
  if (!worst) {
    const message = {
      en: `${en}: nobody on the crew list missed the last.`,
      zh: `${zh}：在册船员均未缺席上次演习。`,
    };
    return { ...facts, status: 'ok', message };
  }
  const { status, deadline } = worst;
  const named = absentees
    .filter((other) => other.status === status)
    .map(({ name, dueBy }) => `${name} (${dueBy})`);
  const names =
    named.slice(0, NAMES_IN_A_MESSAGE).join(', ') + (named.length > NAMES_IN_A_MESSAGE ? ', …' : '');
  if (status === 'unknown') {
    const message = {
      en: `${en}: one was logged with no list of those present. Amend it to show whether these took part: ${names}.`,
      zh: `${zh}：有一次演习未记录参加人员。请更正记录，说明下列船员是否参加：${names}。`,
    };
    return { ...facts, status, message };
  }
  const message = {
    en: `${en}: each of the crew takes part every month. Drill these, due by the days shown, or log that they left: ${names}.`,
    zh: `${zh}：每名船员每月须参加一次。请安排下列船员演习（括号内为期限），或记录其已离船：${names}。`,
  };
  return { ...facts, status, message, deadline };
}

export const drillAttendance = rule({
  id: 'drill.attendance',
  subjectField: 'kind',
  title: { en: 'Attendance at drills', zh: '每名船员参加演习' },
  citation: 'SOLAS III/19.3.2',
  test: 'Where drills list who took part, each crew member who missed the last abandon-ship or fire drill must attend one within a month of their own last, or of joining. It is `unknown` if they may have been at a drill that has no list. `absentees` gives each one’s day and status.',
  gaps: 'Crew are matched by name exactly as written, and stay on the list until logged as leavers.',
  assess(view) {
    if (view.read(service) === 'laid-up') return undefined;
    const all = view.read(muster);
    return musterDrills.flatMap((kind) => {
      const drill = all.listed[kind];
      return drill ? verdictOn(view, kind, all, drill) : [];
    });
  },
});
