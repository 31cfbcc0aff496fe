import { type DataOf, labelOf, type Words } from '#events';
import {
  type ByName,
  fold,
  lookup,
  rankOf,
  rule,
  type Status,
  timeText,
  type Verdict,
  type View,
  without,
} from '../../../engine/index.js';
import { particulars } from '../../../ship/index.js';
import { again } from '../again.js';
import { awaySince } from '../fuel/running.js';
import { listText, sentences } from '../words.js';
import { ifMistaken, type Incident, INCIDENT_DAYS, standing, withIncident } from './incidents.js';

export type Incinerator = DataOf<'incinerator.registered'> & { readonly entry: string };
type Burn = DataOf<'waste.incinerated'>;

export const incinerators = fold<ByName<Incinerator>>({
  name: 'incinerators',
  initial: {},
  on: {
    'incinerator.registered': (all, { id, data }) => ({ ...all, [data.incinerator]: { ...data, entry: id } }),
    'incinerator.removed': (all, { data }) => without(all, data.incinerator),
  },
});

const APPENDIX_IV_FROM = '2000-01-01';

const isUnderAppendixIv = ({ read }: View, { installedOn }: Incinerator) =>
  installedOn >= APPENDIX_IV_FROM || read(particulars).keelLaidOn >= APPENDIX_IV_FROM;

const REQUIREMENTS = {
  typeApproved: { en: 'IMO type approval', zh: 'IMO 型式认可证书' },
  manualOnBoard: { en: 'operating manual', zh: '操作手册' },
  operatorsTrained: { en: 'training of its operators', zh: '操作人员培训' },
};

export const incineratorRule = rule({
  id: 'incinerator.approval',
  title: { en: 'Incinerator', zh: '船上焚烧炉' },
  citation: 'MARPOL VI/16.6 to 16.8',
  test: 'An incinerator installed from 2000, or on a ship built since, has IMO type approval, its manual and trained operators.',
  reach: 'It stands until the incinerator is registered again or removed.',
  gaps: "An Administration's exclusion for domestic ships (16.6.2) is not covered.",
  assess: (view) =>
    Object.values(view.read(incinerators))
      .filter((unit) => isUnderAppendixIv(view, unit))
      .map((unit): Verdict => {
        const name = unit.incinerator;
        const fields = Object.keys(REQUIREMENTS) as (keyof typeof REQUIREMENTS)[];
        const lacking = fields.filter((field) => unit[field] === false);
        const missing = fields.filter((field) => unit[field] === undefined);
        const items = listText((lacking.length > 0 ? lacking : missing).map((field) => REQUIREMENTS[field]));
        const verdict = (status: Status, en: string, zh: string) => ({
          subject: name,
          status,
          message: { en: `Incinerator ${name} ${en}`, zh: `焚烧炉 ${name} ${zh}` },
          values: { lacking, missing },
          evidence: [unit.entry],
          actions: [
            again('incinerator.registered', unit),
            { type: 'incinerator.removed', data: { incinerator: name } } as const,
          ],
        });
        if (lacking.length > 0) {
          return verdict(
            'breach',
            `lacks: ${items.en}. Do not use it until that is put right.`,
            `缺少：${items.zh}。纠正前不得使用。`,
          );
        }
        return missing.length > 0
          ? verdict(
              'unknown',
              `has no record of: ${items.en}. Register it again.`,
              `没有下列记录：${items.zh}。请重新登记。`,
            )
          : verdict(
              'ok',
              'is type-approved, with its manual and trained operators.',
              '持有型式认可证书和操作手册，操作人员已培训。',
            );
      }),
});

/** What a burn can come to, each with its paragraph of regulation 16. */
const OUTCOMES = {
  prohibited: ['breach', '16.2', 'It may never be burnt on board.', '该物质禁止在船上焚烧。'],
  'outside-incinerator': [
    'breach',
    '16.1',
    'It may be burnt only in an incinerator.',
    '该物质只能在焚烧炉内焚烧。',
  ],
  'in-harbour': [
    'breach',
    '16.4',
    'Sludge may not be burnt in a boiler or engine in a port, harbour or estuary.',
    '不得在码头、港口和河口内用锅炉或发电机焚烧污泥和油渣。',
  ],
  'pvc-unapproved': [
    'breach',
    '16.3',
    'PVC needs an incinerator with IMO type approval.',
    '聚氯乙烯只能在持有 IMO 型式认可证书的焚烧炉内焚烧。',
  ],
  temperature: [
    'breach',
    '16.9',
    'The gas outlet must be at 850 to 1,200 °C, and a batch must reach 600 °C in five minutes.',
    '燃烧室气体出口温度应为 850 至 1200 °C，分批装料型应在 5 分钟内达到 600 °C。',
  ],
  oxygen: ['breach', '16.7', 'Oxygen in the chamber must be 6 to 12%.', '燃烧室氧含量应为 6% 至 12%。'],
  unregistered: [
    'unknown',
    '16.1',
    'The incinerator was not on record. Register it with an earlier time.',
    '当时该焚烧炉尚未登记。请以更早的时间登记。',
  ],
  unmonitored: [
    'unknown',
    '16.9',
    'The outlet temperature is not on record. Amend the entry.',
    '没有出口温度的记录。请更正记录。',
  ],
  allowed: ['ok', '16', 'That is allowed.', '符合规定。'],
} as const satisfies Record<string, readonly [Status, string, string, string]>;

const ALLOWED_WASTES: readonly Burn['waste'][] = ['garbage', 'sludge', 'pvc'];

function outcomeOf(burn: Burn, view: View): keyof typeof OUTCOMES {
  const { waste, burntIn, outletC, afterFiveMinutesC = Infinity, oxygenPercent } = burn;
  if (!ALLOWED_WASTES.includes(waste)) return 'prohibited';
  if (burn.incinerator === undefined) {
    if (waste !== 'sludge' || burntIn === 'elsewhere') return 'outside-incinerator';
    return burn.inHarbourOrEstuary || !view.read(awaySince) ? 'in-harbour' : 'allowed';
  }
  const unit = lookup(view.read(incinerators), burn.incinerator);
  if (!unit) return 'unregistered';
  if (waste === 'pvc' && !unit.typeApproved) return 'pvc-unapproved';
  if (!isUnderAppendixIv(view, unit)) return 'allowed';
  if (unit.feed === 'batch' && afterFiveMinutesC < 600) return 'temperature';
  if (oxygenPercent !== undefined && (oxygenPercent < 6 || oxygenPercent > 12)) return 'oxygen';
  if (outletC === undefined) return 'unmonitored';
  return outletC < 850 || outletC > 1200 ? 'temperature' : 'allowed';
}

/** By kind of waste: the latest burn, unless a worse one still stands. */
export const burns = fold<
  ByName<Incident & { readonly outcome: keyof typeof OUTCOMES; readonly burn: Burn }>
>({
  name: 'incineration',
  initial: {},
  on: {
    'waste.incinerated': (all, { id, at, data }, before) => {
      const outcome = outcomeOf(data, before);
      const worse = standing(all, before.reached).some(
        ([waste, burn]) =>
          waste === data.waste && rankOf(OUTCOMES[burn.outcome][0]) < rankOf(OUTCOMES[outcome][0]),
      );
      return worse ? all : withIncident(all, data.waste, { entry: id, at, outcome, burn: data });
    },
  },
});

export const incinerationRule = rule({
  id: 'incinerator.operation',
  subjectField: 'waste',
  title: { en: 'Shipboard incineration', zh: '船上焚烧' },
  citation: 'MARPOL VI/16',
  test: `Nothing prohibited is burnt; waste is burnt only in an incinerator, except the ship's own sludge outside harbours; PVC only in a type-approved one; and one under appendix IV keeps its temperature and oxygen. The finding for each kind of waste stands for ${INCIDENT_DAYS} days.`,
  reach:
    'A later, lawful burn does not hide a forbidden one. She is in harbour unless a departure or her positions show otherwise.',
  gaps: 'Carbon monoxide, soot and ash are not checked.',
  assess: ({ read, reached }) =>
    standing(read(burns), reached).map(([waste, { entry, at, outcome, burn }]): Verdict => {
      const [status, paragraph, en, zh] = OUTCOMES[outcome];
      const name: Words = labelOf(waste, 'waste') ?? { en: waste, zh: waste };
      const burnt = { en: `${name.en}: burnt at ${timeText(at)}.`, zh: `${timeText(at)} 焚烧了${name.zh}。` };
      const remedy = status === 'breach' && {
        en: 'Stop it, and tell the company.',
        zh: '请停止该做法并报告公司。',
      };
      const message = sentences(burnt, { en, zh }, remedy);
      return {
        subject: waste,
        status,
        citation: `MARPOL VI/${paragraph}`,
        message,
        values: { outcome },
        actions:
          outcome === 'unregistered'
            ? [{ type: 'incinerator.registered', data: { incinerator: burn.incinerator } }]
            : [{ type: 'entry.amended', data: { target: entry, data: burn } }, ...ifMistaken({ entry })],
        evidence: [entry],
      };
    }),
});
