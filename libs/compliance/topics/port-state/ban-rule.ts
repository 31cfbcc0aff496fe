import type { Words } from '#events';
import { type Action, addMonths, dayOf, rule, type Verdict, type View } from '../../engine/index.js';
import { voyage } from '../../ship/index.js';
import { ban, BAN_MONTHS, DETENTIONS_FOR_BAN, detentionsIn, towardsBan } from './bans.js';
import { callIn, preparedFor, regionInspectingAt } from './calls.js';
import { type Region, regions } from './regions.js';
import { portStateSection } from './standing.js';
import { sentences } from './words.js';

export const portStateBan = rule({
  id: 'port-state.ban',
  title: { en: 'Repeated detention and banning', zh: '多次滞留与禁止进港' },
  subjectField: 'memorandum',
  citation: 'Directive 2009/16/EC art. 16',
  test:
    '`due` when one more detention would ban her from the Paris region: at the second in 36 months under a black-list flag, or in 24 under a grey one, and always after a second ban. ' +
    'Recording that she is prepared settles that for 30 days. `due` from the detention that earns a ban until the ban is lifted, and a breach while she lies in a port of the region that she entered under it without leave. ' +
    'For Tokyo, the same warning at a black-list ship’s second detention in 12 months.',
  reach:
    'Where her flag’s list is not on record, or has lapsed on 1 July, she is warned as if it were black. A new detention ends her preparation.',
  gaps: 'A ban for leaving while detained, or for missing the repair yard†, is known only once it is recorded. Tokyo’s list of under-performing ships† is unconfirmed.',
  assess(view) {
    if (!view.read(portStateSection)) return undefined;
    return regions.flatMap((region) => (region === 'paris' && banned(view)) || warning(view, region) || []);
  },
});

function banned(view: View): Verdict | undefined {
  const standing = view.read(ban);
  if (!standing || standing.lifted) return undefined;
  const { number, at, entry, permittedPorts } = standing;
  const months = BAN_MONTHS[number - 1];
  const [bannedOn, liftableOn] = [dayOf(at), months ? addMonths(dayOf(at), months) : null];
  const { atSea, arrival, departure } = view.read(voyage);
  const isClosed = (port: string) =>
    regionInspectingAt(view, port) === 'paris' && !permittedPorts.includes(port);
  const entered =
    !atSea && arrival && departure && arrival.at > at && isClosed(arrival.port) ? arrival : undefined;
  const call = callIn(view, 'paris');
  const ahead = call?.state === 'bound' && isClosed(call.port) ? call.port : undefined;
  return {
    subject: 'paris',
    status: entered ? 'breach' : 'due',
    message: sentences(
      {
        en: `Banned from the region’s ports and anchorages since ${bannedOn}.`,
        zh: `自 ${bannedOn} 起被禁止进入该区域的港口和锚地。`,
      },
      entered && {
        en: `She has entered ${entered.port}. If that was allowed, record the port.`,
        zh: `船舶已进入 ${entered.port}。如已获准，请录入该港口。`,
      },
      !!ahead && {
        en: `She is bound for ${ahead}, which is closed to her.`,
        zh: `船舶正驶往 ${ahead}，该港禁止其进入。`,
      },
      liftableOn
        ? { en: `It can be lifted no sooner than ${liftableOn}.`, zh: `最早可于 ${liftableOn} 解除。` }
        : { en: 'It is permanent.', zh: '该禁令为永久性。' },
      number === 3 && {
        en: 'That needs a flag on neither the grey nor the black list, an organisation recognised by the EU and a company of high performance, or it becomes permanent.',
        zh: '解除条件为船旗不在灰名单或黑名单、认可组织获欧盟认可且公司绩效为高，否则转为永久禁令。',
      },
    ),
    values: { state: 'banned', banNumber: number, bannedOn, liftableOn },
    evidence: [entry, entered?.entry],
    actions: [
      { type: 'port-state.ban-lifted', data: {} },
      { type: 'port-state.banned', data: { permittedPort: entered?.port ?? ahead } },
    ],
  };
}

function termOf(number: number): Words {
  const months = BAN_MONTHS[number - 1];
  return months
    ? { en: `for at least ${months} months`, zh: `至少 ${months} 个月` }
    : { en: 'for good', zh: '永久' };
}

function warning(view: View, region: Region): Verdict | undefined {
  const past = region === 'paris' ? view.read(ban) : null;
  const { flagKnown, months, counted } = towardsBan(view, region);
  const latest = detentionsIn(view, region).at(-1);
  const anyWillDo = (past?.number ?? 0) >= 2;
  if (!anyWillDo && counted.length < DETENTIONS_FOR_BAN - 1) return undefined;

  const unanswered = !!latest && (!past?.lifted || latest.completedOn > dayOf(past.lifted.at));
  const earned = unanswered && (anyWillDo || counted.length >= DETENTIONS_FOR_BAN);
  const certain = flagKnown || anyWillDo;
  const banNumber = Math.min((past?.number ?? 0) + 1, BAN_MONTHS.length + 1);
  const awaitsBan = earned && region === 'paris';
  const prepared = awaitsBan ? undefined : preparedFor(view, region, latest?.at);
  const term = termOf(banNumber);
  const penalty =
    region === 'paris'
      ? { en: `bans her ${term.en}`, zh: `导致禁止进港（${term.zh}）` }
      : {
          en: 'lists her as under-performing, to be inspected at every call (unconfirmed)',
          zh: '导致被列为低标准船，每次靠港均受检查（未经核实）',
        };
  const rate: Action = { type: 'port-state.rated', data: { memorandum: region } };
  const answer: Action = awaitsBan
    ? { type: 'port-state.banned', data: { banNumber } }
    : { type: 'port-state.prepared', data: { memorandum: region } };
  return {
    subject: region,
    citation: region === 'tokyo' ? 'Tokyo MOU, under-performing ships' : undefined,
    status: prepared ? 'ok' : 'due',
    message: sentences(
      anyWillDo
        ? { en: `She has been banned ${past!.number} times.`, zh: `船舶已被禁止进港 ${past!.number} 次。` }
        : {
            en: `Detained ${counted.length} times in ${months} months.`,
            zh: `${months} 个月内被滞留 ${counted.length} 次。`,
          },
      earned
        ? {
            en: `The detention of ${latest.completedOn} ${penalty.en}.`,
            zh: `${latest.completedOn} 的滞留将${penalty.zh}。`,
          }
        : { en: `One more detention ${penalty.en}.`, zh: `再被滞留一次将${penalty.zh}。` },
      !certain && {
        en: 'That is if her flag is on the black list: record which list it is on.',
        zh: '以上按船旗在黑名单上估计，请录入船旗所在名单。',
      },
      awaitsBan && { en: 'Record the ban when it is served.', zh: '收到禁令后请予录入。' },
      prepared && {
        en: `She was prepared on ${prepared.preparedOn}.`,
        zh: `已于 ${prepared.preparedOn} 完成迎检自查。`,
      },
    ),
    values: {
      state: earned ? 'earned' : 'warned',
      detentions: counted.length,
      months: months ?? null,
      certain,
    },
    evidence: [...counted.map(({ entry }) => entry), past?.entry, prepared?.entry],
    actions: certain ? [answer, rate] : [rate, answer],
  };
}
