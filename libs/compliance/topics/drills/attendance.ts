import type { Instant } from '#events';
import { type ByName, fold, lookup, rankOf, rule, type Verdict, type View } from '../../engine/index.js';
import {
  drillName,
  type Held,
  heldBy,
  isMusterDrill,
  type MusterDrill,
  musterDrills,
  sameSpelling,
} from './records.js';
import { MONTHLY, service, standingOf } from './schedule.js';

const NAMES_IN_A_MESSAGE = 10;

/** When each member's month began: at the last drill attended, or else on coming aboard. */
type Member = Readonly<Record<MusterDrill, Instant>> & { readonly name: string };

interface Muster {
  readonly members: ByName<Member>;
  /** The last drill of each kind that has a list of those present, and the last that has none. */
  readonly listed: Partial<Record<MusterDrill, Held>>;
  readonly unlisted: Partial<Record<MusterDrill, Instant>>;
}

const newMember = (name: string, at: Instant): Member => ({ name, 'abandon-ship': at, fire: at });

export const muster = fold<Muster>({
  name: 'muster',
  initial: { members: {}, listed: {}, unlisted: {} },
  on: {
    'crew.changed': (all, { at, data: { joiners = [], leavers = [], alreadyAboard = [] } }) => {
      const named = [...joiners, ...alreadyAboard];
      if (named.length + leavers.length === 0) return all;
      const gone = new Set(leavers.map(sameSpelling));
      const staying = Object.entries(all.members).filter(([name]) => !gone.has(name));
      const joining = named.map((name) => [sameSpelling(name), newMember(name, at)] as const);
      return { ...all, members: Object.fromEntries([...joining, ...staying]) };
    },
    'drill.held': (all, entry) => {
      const {
        at,
        data: { kind, attended },
      } = entry;
      if (!isMusterDrill(kind)) return all;
      if (!attended?.length) return { ...all, unlisted: { ...all.unlisted, [kind]: at } };
      const present = attended.map(
        (name) =>
          [
            sameSpelling(name),
            { ...(lookup(all.members, sameSpelling(name)) ?? newMember(name, at)), [kind]: at },
          ] as const,
      );
      const members = { ...all.members, ...Object.fromEntries(present) };
      return { ...all, members, listed: { ...all.listed, [kind]: heldBy(entry) } };
    },
  },
});

function verdictOn(view: View, kind: MusterDrill, { members, unlisted }: Muster, drill: Held): Verdict {
  // The months of those who were there, or joined later, end no sooner than `drill.interval` does.
  const absentees = Object.values(members)
    .filter((member) => member[kind] < drill.at)
    .map((member) => {
      const { name } = member;
      const { status, dueBy, deadline } = standingOf(view, { ...drill, at: member[kind] }, MONTHLY);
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
  const wanted = absentees.filter((other) => other.status === status);
  const who = wanted.map(({ name }) => name);
  const actions = [
    { type: 'drill.held' as const, data: { kind, attended: who } },
    { type: 'crew.changed' as const, data: { joined: 0, leavers: who } },
  ];
  const named = wanted.map(({ name, dueBy }) => `${name} (${dueBy})`);
  const names =
    named.slice(0, NAMES_IN_A_MESSAGE).join(', ') + (named.length > NAMES_IN_A_MESSAGE ? ', …' : '');
  if (status === 'unknown') {
    const message = {
      en: `${en}: these may have been at one that has no list of those present, or is not on record. Log it with their names, or drill them: ${names}.`,
      zh: `${zh}：下列船员可能参加过未记录参加人员或尚未补报的演习。请补报并列明姓名，或安排其演习：${names}。`,
    };
    return { ...facts, status, message, actions };
  }
  const message = {
    en: `${en}: each of the crew takes part every month. Drill these, due by the days shown, or log that they left: ${names}.`,
    zh: `${zh}：每名船员每月须参加一次。请安排下列船员演习（括号内为期限），或记录其已离船：${names}。`,
  };
  return { ...facts, status, message, deadline, actions };
}

export const drillAttendance = rule({
  id: 'drill.attendance',
  subjectField: 'kind',
  title: { en: 'Attendance at drills', zh: '每名船员参加演习' },
  citation: 'SOLAS III/19.3.2',
  test: 'Where drills list who took part, each crew member who missed the last abandon-ship or fire drill must attend one within a month of their own last, or of joining. It is `unknown` if they may have been at a drill that has no list. `absentees` gives each one’s day and status.',
  reach:
    'A person’s drill lasts a month. One that ran out before her record starts is `unknown`, as in `drill.interval`.',
  gaps: 'Crew are matched by name, in any case and spacing, and stay on the list until logged as leavers.',
  assess(view) {
    if (view.read(service) === 'laid-up') return undefined;
    const all = view.read(muster);
    return musterDrills.flatMap((kind) => {
      const drill = all.listed[kind];
      return drill ? verdictOn(view, kind, all, drill) : [];
    });
  },
});
