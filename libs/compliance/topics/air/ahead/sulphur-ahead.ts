import type { Instant, Words } from '#events';
import {
  DAY,
  dayOf,
  derived,
  evidenceOf,
  HOUR,
  isoOf,
  rule,
  steady,
  timeText,
  type Verdict,
  type View,
} from '../../../engine/index.js';
import { atlas } from '../areas/atlas.js';
import { REPORT_POSITION } from '../areas/doubts.js';
import { asAt, type Limit, strictestOf } from '../areas/limits.js';
import { lastWaters, presentWaters } from '../areas/whereabouts.js';
import { type Firing, firings } from '../sulphur/firing.js';
import { changeTo, fitFuel, meets, outcomeOf, singledOut } from '../sulphur/judging.js';
import { ratioLimitFor } from '../sulphur/scrubber.js';
import { areaText, percentText, placeText, rounded, sentences } from '../words.js';
import {
  filedPlan,
  flushingHours,
  flushingHoursFor,
  followsPlan,
  plannedStretches,
} from '../passage/plan.js';
import { outlook, WARNING_HOURS } from '../passage/outlook.js';
import { type Spell, spellsAlong, spellsIn, tighteningsIn } from '../passage/spells.js';

/** Long enough to buy fuel. */
const DATE_WARNING = 14 * DAY;

/** A limit ahead that what she burns would not meet. */
interface Threat extends Spell {
  readonly basis: 'plan' | 'course' | 'date' | 'no-course';
  readonly warnAt: Instant;
  readonly entry?: string;
  readonly firing: Firing;
}

/** The fuel with the most sulphur first. */
const burning = steady(({ read }) =>
  read(firings)
    .filter(({ fuel }) => !fuel.why)
    .sort((a, b) => (b.fuel.sulphurPercent ?? 0) - (a.fuel.sulphurPercent ?? 0)),
);

const strictestAnywhere = derived(({ read }) => strictestOf(read(atlas).areas, asAt(Infinity)));

function threatsIn(view: View, spells: readonly Spell[], basis: Threat['basis'], entry?: string): Threat[] {
  const lead = (view.read(flushingHours) + WARNING_HOURS[basis === 'plan' ? 'plan' : 'course']) * HOUR;
  return tighteningsIn(spells).flatMap((spell) => {
    const unfit = view.read(burning).filter((firing) => !meets(firing, spell));
    const firing = unfit.find((one) => needsReminding(view, one, spell)) ?? unfit[0];
    const warnAt = spell.from - (spell.crossing ? lead : DATE_WARNING);
    return firing ? [{ ...spell, basis, entry, firing, warnAt }] : [];
  });
}

const byScrubber = (firing: Firing, limit: Limit) => ['ratio', 'unread'].includes(outcomeOf(firing, limit));

/**
 * A ship that logs no changeovers could not answer a reminder, and a scrubber is tightened in minutes. They are
 * warned only if they have no means to comply.
 */
const needsReminding = (view: View, firing: Firing, limit: Limit) =>
  !byScrubber(firing, limit) && (firing.basis === 'changeover' || fitFuel(view, limit) === undefined);

const byCourse = derived((view): Threat | undefined => {
  const reckoned = view.read(outlook);
  if (!reckoned) return undefined;
  const { routes, courseKnown, fix } = reckoned;
  return routes
    .flatMap((route) => threatsIn(view, spellsAlong(route), courseKnown ? 'course' : 'no-course', fix.entry))
    .filter(
      ({ crossing, area, distillateOnly }) =>
        crossing && (area?.boundary === 'imported' || !area?.national) && !distillateOnly,
    )
    .sort((a, b) => a.from - b.from)
    .find(({ warnAt }) => view.reached(warnAt));
});

const byPlanOrDate = derived((view): readonly Threat[] => {
  const { read, reached } = view;
  const planned = read(plannedStretches);
  const waters = read(lastWaters);
  const here = waters && !read(followsPlan) ? spellsIn(waters, -Infinity, Infinity) : [];
  // By the clock she has crossed; but until a position shows it, `sulphur.in-use` cannot take over.
  const awaited = ({ crossing, until, area }: Threat) =>
    crossing && !reached(until) && !(area && waters?.key.split(' ').includes(area.id));
  return [
    ...threatsIn(view, spellsAlong(planned ?? [], Infinity), 'plan', read(filedPlan)?.entry),
    ...threatsIn(view, here, 'date'),
  ].filter((threat) => !reached(threat.from) || awaited(threat));
});

function threatText({ basis, crossing, area, from, limitPercent, firing: { fuel } }: Threat): Words {
  const [limit, sulphur] = [percentText(limitPercent), percentText(fuel.sulphurPercent ?? 0)];
  const fuelText = {
    en: `Fuel ${fuel.bdn} has ${sulphur} sulphur.`,
    zh: `燃油 ${fuel.bdn} 硫含量为 ${sulphur}。`,
  };
  const uncharted = area?.boundary === 'missing' && {
    en: `Its boundary is not loaded: import it as "${area.id}" to be sure.`,
    zh: `该区域的边界尚未载入，请以“${area.id}”为编号导入以便确认。`,
  };
  if (!crossing || !area) {
    const place = placeText(area);
    const change = {
      en: `On ${dayOf(from)} the limit ${place.en} falls to ${limit}.`,
      zh: `自 ${dayOf(from)} 起，${place.zh}的限值降至 ${limit}。`,
    };
    return sentences(change, uncharted, fuelText);
  }
  const by =
    basis === 'plan'
      ? { en: 'By her plan', zh: '按航次计划' }
      : { en: 'On her course and speed', zh: '按当前航向航速' };
  const entering = {
    en: `${by.en} she ${uncharted ? 'nears' : 'enters'} ${areaText(area).en} at ${timeText(from)}, where the limit is ${limit}.`,
    zh: `${by.zh}，船舶将于 ${timeText(from)} ${uncharted ? '接近' : '进入'}${areaText(area).zh}，限值为 ${limit}。`,
  };
  return sentences(entering, uncharted, fuelText);
}

function adviceOn(view: View, threat: Threat, beginBy: Instant): Words {
  if (byScrubber(threat.firing, threat)) {
    const most = ratioLimitFor(threat.limitPercent);
    return {
      en: `Bring the scrubber's SO₂/CO₂ within ${most} by then, and record a reading.`,
      zh: `请在此之前将废气清洗系统的 SO₂/CO₂ 降至 ${most} 以内并记录读数。`,
    };
  }
  const hours = view.read(flushingHours);
  const assumed = flushingHoursFor(view, view.read(filedPlan)?.plan) === undefined;
  const hasFuel = fitFuel(view, threat) !== undefined;
  return sentences(
    {
      en: `Begin the changeover by ${timeText(beginBy)}, which allows ${assumed ? 'an assumed ' : ''}${hours} h for flushing.`,
      zh: `请在 ${timeText(beginBy)} 前开始换油（冲洗时间${assumed ? '暂按' : '按'} ${hours} 小时计）。`,
    },
    !hasFuel && { en: 'No such fuel is on board: bunker first.', zh: '船上没有合格燃油，请先加油。' },
  );
}

function verdictOn(view: View, threat: Threat): Verdict {
  const { basis, area, limitPercent, crossing, from, warnAt, entry, firing } = threat;
  const values = { basis, area: area?.id ?? null, limitPercent, sulphurPercent: firing.fuel.sulphurPercent };
  const evidence = [...firing.evidence, entry];
  if (basis === 'no-course' && area) {
    const message = {
      en: `Her fuel is not fit for ${areaText(area).en}, which is within reach, and her course is not known. File a passage plan or report a position.`,
      zh: `在用燃油不满足邻近的${areaText(area).zh}的要求，且航向不明。请提交航次计划或报告船位。`,
    };
    return {
      status: 'unknown',
      message,
      values,
      evidence,
      actions: [REPORT_POSITION, { type: 'passage.planned', data: {} }],
    };
  }
  const beginBy = from - view.read(flushingHours) * HOUR;
  return {
    status: view.reached(warnAt) && needsReminding(view, firing, threat) ? 'due' : 'ok',
    message: sentences(threatText(threat), adviceOn(view, threat, beginBy)),
    values: {
      ...values,
      appliesAt: isoOf(from),
      beginChangeoverBy: isoOf(beginBy),
      crossing: crossing ? { lat: rounded(crossing.lat, 4), lon: rounded(crossing.lon, 4) } : null,
    },
    evidence,
    deadline: from,
    actions: changeTo(view, threat, singledOut(view, firing)),
  };
}

export const sulphurAheadRule = rule({
  id: 'sulphur.ahead',
  title: { en: 'Stricter sulphur limit ahead', zh: '即将适用更严的硫含量限值' },
  citation: 'MARPOL VI/14.6',
  test: 'Where the fuel in use would not meet a limit ahead, this is `due` from 24 hours before the changeover must begin by the passage plan, or 12 hours by course and speed, and from 14 days before a date on which the limit tightens. It is `ok` again once the changeover is complete. A ship that logs no changeovers, or whose scrubber can meet the limit, is told the time but is `due` only if she lacks the fuel.',
  reach:
    'Each position replaces the last reckoning, and one over 50 miles from the plan sets that aside. At anchor no course is run on.',
  gaps: 'Course and speed take no account of land, and foresee no national area unless it was imported. With no procedure on record, flushing is taken to last 6 hours.',
  assess(view) {
    const all = view.read(burning);
    if (all.length === 0) return undefined;
    const evidence = evidenceOf(all);
    const strictest = view.read(strictestAnywhere);
    if (all.every((firing) => meets(firing, strictest))) {
      const message = { en: 'What she burns meets every limit.', zh: '当前用油满足所有区域的限值。' };
      return { status: 'ok', message, evidence };
    }
    const threats = [...view.read(byPlanOrDate), view.read(byCourse)]
      .filter((threat) => !!threat)
      .sort((a, b) => a.from - b.from);
    const pressing = threats.find(({ warnAt, basis }) => basis !== 'no-course' && view.reached(warnAt));
    if (pressing) return verdictOn(view, pressing);
    // With no plan and no position there is nothing to look ahead from, and `sulphur.in-use` says so.
    if (!view.read(plannedStretches) && !presentWaters(view)) return undefined;
    const next = threats.find(({ crossing }) => crossing);
    if (next) return verdictOn(view, next);
    const message = { en: 'No stricter limit lies close ahead.', zh: '近期不会适用更严的限值。' };
    return { status: 'ok', message, evidence };
  },
});
