import { consumers, type Instant } from '#events';
import { type Day, fold, HOUR, rule, timeText, type View } from '../../../engine/index.js';
import { type Arrival, voyage } from '../../../ship/index.js';
import { isOf, lastReport, REPORT_SPAN } from '../fuel/consumption.js';
import { awaySince } from '../fuel/running.js';
import { services } from '../fuel/service.js';
import { sentences } from '../words.js';
import { fuelAmong } from './content.js';
import { burnsFuel, type Firing, firings, stops } from './firing.js';
import { inUseRule, NOTHING_BURNS } from './in-use.js';
import { judge, type Judged, meets, outcomeOf, worstJudged } from './judging.js';
import { BELIED, burntWhen, isTelling, READ_ELSEWHERE } from './proof.js';

const LIMIT = { limitPercent: 0.1 };
const SHORT_STAY_HOURS = 2;

interface Regime {
  readonly from: Day;
  /** To change over after berthing, and back before sailing. */
  readonly graceHours: number;
  readonly citation?: string;
  readonly noShortStays?: boolean;
}

/** The law says "as soon as possible" and "as late as possible". Two hours is what inspectors commonly allow. */
const EUROPE: Regime = { from: '2010-01-01', graceHours: 2 };
const KOREA: Regime = {
  from: '2020-09-01',
  graceHours: 1,
  citation: "Korea's Special Act on Air Quality in Port Areas",
  noShortStays: true,
};

const under = (regime: Regime, codes: string) => codes.split(' ').map((code) => [code, regime] as const);

/** By a port's UN/LOCODE or its first two letters. The EEA follows the Union, and the United Kingdom kept the rule. */
const REGIMES = new Map<string, Regime>([
  ...under(
    EUROPE,
    'AT AX BE BG CY CZ DE DK EE ES FI FR GR HU IE IT LT LU LV MT NL PL PT RO SE SI SK IS NO GB',
  ),
  ['HR', { ...EUROPE, from: '2013-07-01' }],
  ['TR', { ...EUROPE, from: '2012-01-01', citation: "Turkey's regulation on sulphur in fuels" }],
  ...under(KOREA, 'KRINC KRPTK KRTJI KRYOS KRKAN KRPUS KRBNP KRUSN KRONS'),
]);

interface Berth {
  readonly timetabled?: { readonly berthHours: number; readonly entry: string };
  /** For each consumer that has begun to change back from fit fuel, when it did. */
  readonly changingBack?: Partial<Record<Firing['consumer'], Instant>>;
}

export const berth = fold<Berth>({
  name: 'berth',
  initial: {},
  on: {
    'berth.timetabled': (last, { id, data }) => ({ ...last, timetabled: { ...data, entry: id } }),
    'voyage.departed': (last) => (last.timetabled || last.changingBack ? {} : last),
    'fuel.changeover-started': changedBack,
    'fuel.changeover-completed': changedBack,
  },
});

function changedBack(
  last: Berth,
  { at, data }: { at: Instant; data: { consumer?: Firing['consumer'] } },
  before: View,
): Berth {
  if (before.read(voyage).atSea) return last;
  const leaving = consumers.filter((consumer) => {
    const own = before.read(firings).filter((firing) => firing.consumer === consumer);
    return (data.consumer ?? consumer) === consumer && own.every((firing) => meets(firing, LIMIT));
  });
  const times = Object.fromEntries(leaving.map((consumer) => [consumer, at]));
  return leaving.length === 0 ? last : { ...last, changingBack: { ...last.changingBack, ...times } };
}

/** A report convicts only where the changeovers at each end of her stay cannot account for what it shows. */
function doubtAbout(view: View, firing: Firing, arrival: Arrival, grace: number) {
  const { burn, scrubbing, consumer } = firing;
  if (outcomeOf(firing, LIMIT) === 'ratio')
    return (scrubbing.at ?? 0) < arrival.at ? READ_ELSEWHERE : undefined;
  const report = view.read(lastReport);
  if (!burn || !report) return firing.firm ? undefined : BELIED;
  const totalT = report.burns.reduce((sum, each) => sum + (isOf(each, consumer) ? each.massT : 0), 0);
  const hoursOnIt = ((report.at - report.from) * burn.massT) / totalT;
  const manoeuvred =
    report.from < arrival.at + grace && burn.consumer !== 'auxiliary' && burn.consumer !== 'boiler';
  const fitTooT = manoeuvred && burn.massT < totalT;
  const proven = report.from >= arrival.at && consumer !== 'main-engine' && !fitTooT && hoursOnIt > 3 * grace;
  return proven && isTelling(firing, report) && view.reached(report.at + REPORT_SPAN)
    ? undefined
    : burntWhen(report);
}

function verdictOn(view: View, firing: Firing, arrival: Arrival, { graceHours }: Regime): Judged {
  const grace = graceHours * HOUR;
  const place = { en: `at berth in ${arrival.port}`, zh: `在 ${arrival.port} 靠泊时` };
  const verdict = judge(view, firing, LIMIT, place, (failing) => doubtAbout(view, failing, arrival, grace));
  if (verdict.status !== 'breach' || firing.burn) return verdict;

  const { changingTo } = view.read(services)[firing.consumer];
  const back = view.read(berth).changingBack?.[firing.consumer] ?? -Infinity;
  const deadline = Math.max(arrival.at, back) + grace;
  if (view.reached(deadline)) return { ...verdict, deadline };
  const by = timeText(deadline);
  if (back > arrival.at + grace) {
    const en = `She is changing back to fuel ${firing.fuel.bdn} before sailing, and must sail by ${by}.`;
    return {
      firing,
      status: 'ok',
      message: { en, zh: `开航前正换回燃油 ${firing.fuel.bdn}，须在 ${by} 前开航。` },
      deadline,
    };
  }
  if (changingTo && meets({ ...firing, fuel: fuelAmong(view, [changingTo.bdn]) }, LIMIT)) {
    const en = `She is changing to fuel ${changingTo.bdn}, and has until ${by} to complete it.`;
    return {
      firing,
      status: 'ok',
      message: { en, zh: `正在换用燃油 ${changingTo.bdn}，须在 ${by} 前完成。` },
      deadline,
    };
  }
  const until = { en: `She has until ${by}.`, zh: `须在 ${by} 前完成。` };
  return { ...verdict, status: 'due', message: sentences(verdict.message, until), deadline };
}

export const atBerthRule = rule({
  id: 'sulphur.at-berth',
  title: { en: 'Sulphur at berth', zh: '靠泊期间的硫含量' },
  citation: 'Directive (EU) 2016/802, article 7',
  test: "A ship at berth uses fuel of at most 0.10%, or a scrubber that equals it: from 2010 in the EU, the EEA and the United Kingdom, from 2012 in Turkey, and from September 2020 in Korea's five port areas. She has two hours to change over after berthing and to change back before sailing, or one in Korea, and is `due` until she begins. Outside Korea, a stay timetabled under two hours is spared.",
  reach:
    'Consumption reported at the berth contradicts a changeover, a stop or shore power, where it is more than the changeovers at each end would burn. A scrubber reading from before she arrived does not convict her. A position that shows her under way, or far from the berth, ends the stay.',
  gaps: "The outermost regions with country codes of their own, and Korea's anchorages, are left out. † The two hours to change over, and the rule in the EEA and the United Kingdom.",
  assess(view) {
    const { read, begun, reached } = view;
    const { arrival } = read(voyage);
    const regime = arrival && (REGIMES.get(arrival.port) ?? REGIMES.get(arrival.port.slice(0, 2)));
    if (!regime || read(awaySince) || !begun(regime.from) || !read(burnsFuel)) return undefined;
    const { port } = arrival;
    const { timetabled } = read(berth);
    const worst = worstJudged(read(firings).map((firing) => verdictOn(view, firing, arrival, regime)));
    const about = {
      citation: regime.citation,
      values: { port, sulphurPercent: worst?.firing.fuel.sulphurPercent ?? null, ...LIMIT },
      evidence: [arrival.entry, ...(worst?.firing.evidence ?? stops(view)), timetabled?.entry],
    };
    if (!worst) return { ...about, status: 'ok', message: NOTHING_BURNS };
    const shortStay = !regime.noShortStays && !!timetabled && timetabled.berthHours < SHORT_STAY_HOURS;
    if (shortStay && !reached(arrival.at + SHORT_STAY_HOURS * HOUR)) {
      const en = `She is timetabled to stay under two hours at ${port}, so the limit does not apply.`;
      const zh = `按班期表在 ${port} 靠泊不足两小时，不适用该限值。`;
      return { ...about, status: 'ok', message: { en, zh } };
    }
    const { status, message, actions, deadline } = worst;
    const inUse = status === 'ok' ? undefined : read(inUseRule)[0]?.status;
    const cause = inUse === 'breach' || inUse === status ? { rule: inUseRule.id, subject: null } : undefined;
    if (shortStay && status === 'breach') {
      const overstay = { en: 'She has outstayed her timetable.', zh: '靠泊时间已超出班期表。' };
      return { ...about, status: 'due', message: sentences(overstay, message), actions, cause };
    }
    return { ...about, status, message, actions, deadline, cause };
  },
});
