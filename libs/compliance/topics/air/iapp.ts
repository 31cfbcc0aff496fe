import type { Words } from '#events';
import {
  type Day,
  derived,
  evidenceOf,
  type Finding,
  rankOf,
  type Rule,
  rule,
  type Status,
  steady,
  type View,
  worstOf,
} from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import {
  type CertificateSummary,
  certificatesSection,
  certificateValidity,
  checklistFor,
  type ChecklistItem,
  surveyWindow,
} from '../surveys/index.js';
import { retained } from './fuel/retention.js';
import { regulatedEngines } from './nox/engines.js';
import { incinerators } from './plant/incineration.js';
import { odsEquipment } from './plant/ods.js';
import { emissionRules, otherRules, positionRules } from './rules.js';
import { listText } from './words.js';

const CERTIFICATE = 'iapp';
const certificateRules = [certificateValidity, surveyWindow];
const titles = new Map([...certificateRules, ...emissionRules].map(({ id, title }) => [id, title]));

function amissIn({ read }: View, rules: readonly Rule[]): Finding[] {
  const amiss: Finding[] = [];
  for (const each of rules)
    for (const finding of read(each)) if (finding.status !== 'ok') amiss.push(finding);
  return amiss;
}

// In three parts, as they change at very different rates.
const positionTroubles = steady((view) => amissIn(view, positionRules));
const certificateTroubles = steady((view) =>
  amissIn(view, certificateRules).filter(({ subject }) => subject === CERTIFICATE),
);
const otherTroubles = steady((view) => amissIn(view, otherRules));

const troublesIn = ({ read }: View) => [
  ...read(positionTroubles),
  ...read(certificateTroubles),
  ...read(otherTroubles),
];

const appliesToHer = derived(
  ({ read }) =>
    emissionRules.some((each) => read(each).length > 0) ||
    certificateRules.some((each) => read(each).some(({ subject }) => subject === CERTIFICATE)),
);

const OPENINGS: Record<Exclude<Status, 'ok'>, Words> = {
  breach: { en: 'In breach', zh: '不符合项' },
  due: { en: 'To do soon', zh: '需尽快处理' },
  unknown: { en: 'Not known', zh: '无法判定' },
};

export const iappRule = rule({
  id: 'iapp.status',
  title: { en: 'IAPP status', zh: '国际防止空气污染证书总体状态' },
  citation: 'MARPOL VI/5, 6',
  test: 'The worst of the IAPP certificate, its next survey and every rule on air emissions.',
  reach: 'It holds as far as the findings that it sums up.',
  rollUp: true,
  assess(view) {
    const all = troublesIn(view);
    const status = worstOf(all.map((finding) => finding.status)) ?? 'ok';
    if (status === 'ok') {
      if (!view.read(appliesToHer)) return undefined;
      const message = {
        en: 'Nothing is outstanding under MARPOL Annex VI.',
        zh: 'MARPOL 附则 VI 各项均无待办事项。',
      };
      return { status, message, values: { rules: [] } };
    }
    const worst = all.filter((finding) => finding.status === status);
    const rules = [...new Set(worst.map((finding) => finding.rule))];
    const [opening, names] = [OPENINGS[status], listText(rules.map((id) => titles.get(id) ?? id))];
    const message = { en: `${opening.en}: ${names.en}.`, zh: `${opening.zh}：${names.zh}。` };
    const [first] = worst;
    const cause = first && (first.cause ?? { rule: first.rule, subject: first.subject });
    const evidence = evidenceOf(worst);
    return { status, message, values: { rules }, evidence, actions: first?.actions, cause };
  },
});

export interface IappStatus {
  readonly status: Status;
  /** Null for a ship that needs and holds none. */
  readonly certificate: CertificateSummary | null;
  /** The findings that are not `ok`, worst first. */
  readonly outstanding: readonly Finding[];
  /** What the annual survey asks to see. */
  readonly checklist: readonly ChecklistItem[];
  /** Her own papers and plant, to which that list refers. */
  readonly toShow: {
    readonly deliveryNotes: readonly { readonly bdn: string; readonly keepUntil: Day }[];
    /** A sample is kept beyond its date while its fuel lasts. */
    readonly samples: readonly {
      readonly bdn: string;
      readonly seal: string | null;
      readonly keepUntil: Day;
    }[];
    readonly engines: readonly string[];
    readonly odsEquipment: readonly string[];
    readonly incinerators: readonly string[];
  };
}

export const iappSection = derived((view): IappStatus | null => {
  const { read } = view;
  const status = read(iappRule)[0]?.status;
  if (!status) return null;
  const certificate = read(certificatesSection).find((each) => each.certificate === CERTIFICATE) ?? null;
  const { notes, samples } = read(retained);
  return {
    status,
    certificate,
    outstanding: troublesIn(view).sort((a, b) => rankOf(a.status) - rankOf(b.status)),
    checklist: certificate ? checklistFor(read(particulars), CERTIFICATE, 'annual') : [],
    toShow: {
      deliveryNotes: notes.map(({ bdn, keepNoteUntil }) => ({ bdn, keepUntil: keepNoteUntil })),
      samples: samples.map(({ bdn, note, keepSampleUntil }) => ({
        bdn,
        seal: note.sampleSeal ?? null,
        keepUntil: keepSampleUntil,
      })),
      engines: read(regulatedEngines).map(({ engine }) => engine.engine),
      odsEquipment: Object.keys(read(odsEquipment)),
      incinerators: Object.keys(read(incinerators)),
    },
  };
});
