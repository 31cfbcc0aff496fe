import type { Words } from '#events';
import { addMonths, rule, type Verdict } from '../../engine/index.js';
import { about, nameOf, surveyName } from '../words.js';
import { type Certificate, certificates, extensionLimit } from './held.js';
import type { Extension } from './record.js';
import { MARGIN_MONTHS } from './windows.js';

type Judgement = Pick<Verdict, 'status' | 'evidence' | 'deadline'> & { readonly text: Words };

export const certificateExtension = rule({
  id: 'certificate.extension',
  subjectField: 'certificate',
  title: { en: 'Certificate extension', zh: '证书展期' },
  citation: 'MARPOL VI/9.4-9.6; SOLAS I/14(d)-(f)',
  test:
    'The latest extension of a certificate. A breach if it is longer than its ground allows, if a month’s grace for short voyages follows another extension, ' +
    'or if the ship leaves the `surveyPort` that she was extended to reach without a new certificate. One granted while awaiting the certificate is `unknown` ' +
    'until the renewal survey is on record. An interim certificate cannot be extended, except an SMC by six months.',
  gaps: 'Whether the ship is in fact engaged on short voyages is not checked.',
  assess: ({ read }) =>
    read(certificates).flatMap((certificate) => {
      const { kind, regime, paper } = certificate;
      const extension = paper.extensions.at(-1);
      if (!extension || paper.voided) return [];
      const { text, evidence = [], ...judgement } = judge(extension, certificate);
      return {
        ...judgement,
        subject: kind,
        citation: regime.validityCitation,
        message: about(nameOf('certificate', kind), text),
        values: {
          ground: extension.ground,
          until: extension.until,
          latestUntil: extensionLimit(paper, extension.ground),
        },
        evidence: [paper.entry, extension.entry, ...evidence],
      };
    }),
});

function judge(
  { ground, until, surveyPort, arrival, departure }: Extension,
  { paper, last }: Certificate,
): Judgement {
  const limit = extensionLimit(paper, ground);
  if (until > limit) {
    const text = {
      en: `extended until ${until}, but this ground allows no later than ${limit}. Do not rely on it after that day.`,
      zh: `展期至 ${until}，但按此理由最迟只能至 ${limit}。该日之后不得依赖此展期。`,
    };
    return { status: 'breach', text };
  }
  if (departure) {
    const text = {
      en: `the extension was only to reach ${surveyPort}, and the ship has left that port without a new certificate. Obtain it now.`,
      zh: `展期仅限驶抵 ${surveyPort}，而船舶未取得新证书即驶离该港。请立即取得新证书。`,
    };
    return { status: 'breach', text, evidence: [arrival, departure.entry], deadline: departure.at };
  }
  if (arrival) {
    const text = {
      en: `the ship has reached ${surveyPort}, and may not leave it without a new certificate.`,
      zh: `船舶已抵达检验港 ${surveyPort}，未取得新证书前不得驶离。`,
    };
    return { status: 'due', text, evidence: [arrival] };
  }
  if (ground === 'short-voyage' && paper.extensions.length > 1) {
    const text = {
      en: 'the month’s grace for short voyages is only for a certificate not extended already. Query it with the issuer.',
      zh: '短程航行的一个月宽限期仅适用于未曾展期的证书。请向签发机构核实。',
    };
    return { status: 'breach', text, evidence: paper.extensions.map(({ entry }) => entry) };
  }
  if (ground === 'awaiting-certificate' && !last.doneBy) {
    const text = {
      en: 'this extension needs a completed renewal survey, and none is on record. Record it.',
      zh: '此项展期以完成换证检验为前提，但尚无记录。请补录。',
    };
    return { status: 'unknown', text };
  }
  return { status: 'ok', text: { en: `properly extended until ${until}.`, zh: `已按规定展期至 ${until}。` } };
}

export const surveyAnniversary = rule({
  id: 'survey.anniversary',
  subjectField: 'certificate',
  title: { en: 'Change of anniversary', zh: '周年日的修正' },
  citation: 'MARPOL VI/9.8; SOLAS I/14(h)',
  test:
    'After a survey held before its window, the anniversary is endorsed to a date at most three months after the survey. With no `newAnniversaryOn` on record ' +
    'this is `unknown`, and the later windows assume the last permitted day. A later date is a breach, and is cut back to that day.',
  assess: ({ read }) =>
    read(certificates).flatMap(({ kind, regime, windows }): Verdict | [] => {
      const { doneBy, movedTo } = windows.findLast((window) => window.movedTo) ?? {};
      if (!doneBy || !movedTo) return [];
      const { completedOn, newAnniversaryOn: endorsed } = doneBy;
      const latest = addMonths(completedOn, MARGIN_MONTHS);
      const survey = surveyName(doneBy.survey);
      const status = endorsed === undefined ? 'unknown' : endorsed === movedTo ? 'ok' : 'breach';
      const text = {
        ok: { en: `the anniversary was moved to ${movedTo}.`, zh: `周年日已修正为 ${movedTo}。` },
        unknown: {
          en: `the ${survey.en} of ${completedOn} was early, which moves the anniversary; ${movedTo} is assumed. Amend the entry with the date endorsed on the certificate.`,
          zh: `${completedOn} 的${survey.zh}提前完成，周年日须修正，现暂按 ${movedTo} 计算。请按证书上签署的日期更正记录。`,
        },
        breach: {
          en: `the new anniversary, ${endorsed}, is more than three months from the survey of ${completedOn}; ${movedTo} is used. Check the endorsement.`,
          zh: `新的周年日 ${endorsed} 距 ${completedOn} 的检验超过三个月，现按 ${movedTo} 计算。请核对签署。`,
        },
      }[status];
      return {
        subject: kind,
        status,
        citation: regime.validityCitation,
        message: about(nameOf('certificate', kind), text),
        values: { anniversaryOn: movedTo, latestAnniversaryOn: latest },
        evidence: [doneBy.entry],
      };
    }),
});
