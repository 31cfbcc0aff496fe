import type { Words } from '#events';
import { endOf, rule, type Verdict, type View } from '../../../engine/index.js';
import { about, nameOf } from '../words.js';
import { amend, hold, issue } from './actions.js';
import { type Extension, extensionLimit } from './extension.js';
import { type Certificate, certificates } from './held.js';
import { isSurveyed } from './regime-of.js';

type Judgement = Pick<Verdict, 'status' | 'evidence' | 'deadline' | 'actions'> & { readonly text: Words };

export const certificateExtension = rule({
  id: 'certificate.extension',
  subjectField: 'certificate',
  title: { en: 'Certificate extension', zh: '证书展期' },
  citation: 'MARPOL VI/9.4-9.6; SOLAS I/14(d)-(f)',
  test:
    'The latest extension of a certificate. A breach if it is longer than its ground allows, if a month’s grace for short voyages follows another extension, ' +
    'or if the ship leaves the `surveyPort` that she was extended to reach without a new certificate. One granted while awaiting the certificate is `unknown` ' +
    'until the renewal survey is on record, and one whose ground is `not-stated` until that is. An interim certificate cannot be extended, except an SMC by six months. The SMC has no grace for short voyages, the MLC certificate† only the five months, and the DOC none.',
  reach:
    'Her calls count from the port in which it was granted. Once the printed date is past, sailing on from a port makes it `unknown` if no `surveyPort` is named, ' +
    'as do more than two calls on the way to one that is.',
  gaps: 'Whether the ship is in fact engaged on short voyages is not checked.',
  assess: (view) =>
    view.read(certificates).flatMap((certificate) => {
      const { subject, regime, paper, voided } = certificate;
      const extension = paper.extensions.at(-1);
      if (!extension || voided || !isSurveyed(regime)) return [];
      const { text, evidence = [], ...judgement } = judge(extension, certificate, view);
      return {
        ...judgement,
        subject,
        citation: regime.validityCitation,
        message: about(nameOf('certificate', subject), text),
        values: {
          ground: extension.ground,
          until: extension.until,
          latestUntil: extensionLimit(certificate, extension),
        },
        evidence: [paper.entry, extension.entry, ...evidence],
      };
    }),
});

/** A voyage to the port of survey may have a call or two on the way. More than that looks like trading. */
const CALLS_ON_THE_WAY = 2;

function judgeVoyage(
  { ground, until, surveyPort, calls, sailings }: Extension,
  { subject, paper }: Certificate,
  view: View,
): Judgement | undefined {
  const { arrival, departure } = calls.find(({ port }) => port === surveyPort) ?? {};
  const actions = [issue(subject)];
  if (departure) {
    const text = {
      en: `the extension was only to reach ${surveyPort}, and the ship has left that port without a new certificate. Obtain it now.`,
      zh: `展期仅限驶抵 ${surveyPort}，而船舶未取得新证书即驶离该港。请立即取得新证书。`,
    };
    const deadline = Math.max(departure.at, endOf(paper.expiresOn));
    const status = view.reached(deadline) ? 'breach' : 'due';
    return { status, text, evidence: [arrival, departure.entry], deadline, actions };
  }
  if (arrival) {
    const text = {
      en: `the ship has reached ${surveyPort}, and may not leave it without a new certificate.`,
      zh: `船舶已抵达检验港 ${surveyPort}，未取得新证书前不得驶离。`,
    };
    return { status: 'due', text, evidence: [arrival], actions };
  }
  if (sailings <= (surveyPort ? CALLS_ON_THE_WAY : 0)) return undefined;
  const evidence = calls.map((call) => call.departure?.entry);
  if (surveyPort) {
    const text = {
      en: `the extension is only for the voyage to ${surveyPort}, and she keeps calling elsewhere. Ask the issuer whether it still holds, and obtain the new certificate.`,
      zh: `展期仅限驶往 ${surveyPort} 的航次，而船舶仍在挂靠其他港口。请向签发机构核实展期是否仍然有效，并取得新证书。`,
    };
    return { status: 'unknown', text, evidence, actions };
  }
  const text = {
    en: 'the extension is only for the voyage to the port of survey, and she has put in and sailed again. Record which port it names.',
    zh: '展期仅限驶往检验港的航次，而船舶已靠港并再次开航。请录入展期所指定的检验港。',
  };
  const naming = { type: 'certificate.extended', data: { certificate: subject, ground, until } } as const;
  return {
    status: 'unknown',
    text,
    evidence,
    actions: sailings > CALLS_ON_THE_WAY ? [...actions, naming] : [naming, ...actions],
  };
}

function judge(extension: Extension, certificate: Certificate, view: View): Judgement {
  const { ground, until, entry } = extension;
  const { subject, paper, last } = certificate;
  const limit = extensionLimit(certificate, extension);
  const actions = [issue(subject), amend(entry)];
  if (until > limit) {
    const text =
      limit === paper.expiresOn
        ? {
            en: `it cannot be extended on this ground, and ends on ${limit}. Query the extension with the issuer.`,
            zh: `此证书不得以该理由展期，于 ${limit} 期满。请向签发机构核实。`,
          }
        : {
            en: `extended until ${until}, but this ground allows no later than ${limit}. Do not rely on it after that day.`,
            zh: `展期至 ${until}，但按此理由最迟只能至 ${limit}。该日之后不得依赖此展期。`,
          };
    return { status: 'breach', text, actions };
  }
  if (ground === 'not-stated') {
    const text = {
      en: `extended until ${until}, on a ground that decides whether that is lawful. Record it from the endorsement.`,
      zh: `已展期至 ${until}，是否合规取决于展期理由。请按签注录入。`,
    };
    const stating = { type: 'certificate.extended', data: { certificate: subject, until } } as const;
    return { status: 'unknown', text, actions: [stating, ...actions] };
  }
  const ofVoyage = ground === 'voyage-to-survey-port' && judgeVoyage(extension, certificate, view);
  if (ofVoyage) return ofVoyage;
  if (ground === 'short-voyage' && paper.extensions.length > 1) {
    const text = {
      en: 'the month’s grace for short voyages is only for a certificate not extended already. Query it with the issuer.',
      zh: '短程航行的一个月宽限期仅适用于未曾展期的证书。请向签发机构核实。',
    };
    return { status: 'breach', text, evidence: paper.extensions.map(({ entry }) => entry), actions };
  }
  if (ground === 'awaiting-certificate' && !last.doneBy) {
    const text = {
      en: 'this extension needs a completed renewal survey, and none is on record. Record it.',
      zh: '此项展期以完成换证检验为前提，但尚无记录。请补录。',
    };
    return { status: 'unknown', text, actions: hold(subject, 'renewal') };
  }
  return { status: 'ok', text: { en: `properly extended until ${until}.`, zh: `已按规定展期至 ${until}。` } };
}
