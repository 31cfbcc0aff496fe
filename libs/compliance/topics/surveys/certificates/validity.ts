import type { Words } from '#events';
import { type Action, endOf, rule, startOf, type Verdict, type View } from '../../../engine/index.js';
import { particulars } from '../../../ship/index.js';
import { LATEST_ZONE } from '../days.js';
import { lapsed } from '../overdue.js';
import { about, joined, nameOf, whileIdle } from '../words.js';
import { amend, hold, issue } from './actions.js';
import { type Certificate, certificates, unprovenWindow } from './held.js';
import { type Lapse, lapsesOf, voiding } from './lapse.js';
import { type Held, papersOnBoard, requiredCertificates } from './on-board.js';
import { isSurveyed, regimeOf } from './regime-of.js';
import { surveyOwed, surveyWindow } from './survey-window.js';

const ID = 'certificate.validity';

export const certificateValidity = rule({
  id: ID,
  subjectField: 'certificate',
  title: { en: 'Certificate validity', zh: '证书有效性' },
  citation: 'MARPOL VI/9; SOLAS I/14',
  test:
    'Each certificate on record, and each that the ship’s type, tonnage and trade call for, which is `unknown` until it is recorded or set aside. ' +
    '`due` from three months before the expiry date on the certificate (one, for insurance, sanitation and other papers that are simply renewed), and through any extension. A breach, with its `reason`, once it has ' +
    '`expired`, while a survey is overdue (`survey-missed`), after a change of flag (`flag-changed`) or of company (`manager-changed`), or once it is `withdrawn`. ' +
    'An extension moves `expiresOn` by at most 5, 3 or 1 months according to its ground. A late survey ends `survey-missed` when it is logged as having occurred.',
  reach:
    'A change of flag, by its own event or by registering her again, ends the flag’s papers; a change of manager ends the DOC, SMC, ISSC and MLC papers. The combined safety certificate ends the separate ones. ' +
    'It is `unknown` while a survey from before her record starts is not vouched for, and before its own date of issue. What runs out while she is laid up or in dock is `due` until she sails.',
  gaps: 'Conventions that the flag has not ratified are not modelled. Unconfirmed: the regimes of China’s domestic certificate†, of class†, of the fitness and special purpose certificates†, and of the papers that have no surveys†.',
  assess(view) {
    const held = view.read(papersOnBoard);
    const expiring = view.read(certificates);
    const missing = view
      .read(requiredCertificates)
      .filter((kind) => !held.some((each) => each.kind === kind));
    return [
      ...held.map((paper) =>
        verdictOn(
          paper,
          expiring.find(({ subject }) => subject === paper.subject),
          view,
        ),
      ),
      ...missing.map((kind) => noRecord(kind, view)),
    ];
  },
});

const noRecord = (kind: string, view: View): Verdict => ({
  subject: kind,
  status: 'unknown',
  citation: regimeOf(kind).validityCitation,
  message: about(nameOf('certificate', kind), {
    en: 'required of this ship, but not on record. Record its dates, or set it aside if it does not apply to her.',
    zh: '本船应持有此证书，但尚无记录。请录入其签发日期和期满日；如不适用，请予注明。',
  }),
  evidence: [view.read(particulars).entry],
  actions: [issue(kind), { type: 'rule.set-aside', data: { rule: ID, subject: kind, as: 'not-applicable' } }],
});

type Judgement = Pick<Verdict, 'status' | 'actions' | 'cause' | 'deadline'> & {
  readonly text: Words;
  readonly reason?: Lapse['reason'];
};

const unknownName: Words = {
  en: 'Plimsoll does not know this name, and tracks only its expiry.',
  zh: '系统不识别此名称，仅跟踪其期满日。',
};

function verdictOn(held: Held, certificate: Certificate | undefined, view: View): Verdict {
  const { subject, kind, regime, paper, voided } = held;
  const { text, reason = null, ...judgement } = judge(held, certificate, view);
  const latestSurvey = certificate?.windows.findLast((window) => window.doneBy)?.doneBy;
  return {
    deadline: certificate && endOf(certificate.expiresOn),
    ...judgement,
    subject,
    citation: regime.validityCitation,
    message: about(nameOf('certificate', subject), joined(text, !kind && unknownName)),
    values: {
      expiresOn: certificate?.expiresOn ?? null,
      reason,
      issuedOn: paper.undated ? null : paper.issuedOn,
      term: paper.term ?? 'full-term',
    },
    evidence: [paper.entry, certificate?.extension?.entry, latestSurvey?.entry, voided?.entry],
  };
}

function judge(held: Held, certificate: Certificate | undefined, view: View): Judgement {
  const { subject, regime, paper, history, voided } = held;
  const ofSurvey = { rule: surveyWindow.id, subject };
  const renewal: Action[] = [
    issue(subject),
    isSurveyed(regime)
      ? { type: 'certificate.extended', data: { certificate: subject } }
      : { type: 'certificate.withdrawn', data: { certificate: subject, noLongerNeeded: true } },
  ];
  const lapses = certificate ? lapsesOf(certificate, view) : voided ? [voiding(voided)] : [];
  if (lapses[0]) {
    const { reason, since, text } = lapses[0];
    const status = lapsed(view, Math.min(...lapses.map((lapse) => lapse.since)));
    const facts = { status, reason, deadline: since, text: joined(text, status === 'due' && whileIdle) };
    if (certificate && reason === 'survey-missed')
      return { ...facts, actions: hold(subject, surveyOwed(certificate, view)), cause: ofSurvey };
    return { ...facts, actions: reason === 'expired' ? renewal : [issue(subject)] };
  }
  // A renewal that arrives ahead of its day leaves no gap while the last paper runs.
  const coveredUntil = history.at(-1)?.expiresOn;
  if (!view.reached(startOf(paper.issuedOn) - LATEST_ZONE) && (!coveredUntil || view.passed(coveredUntil))) {
    const text = {
      en: `it is dated ${paper.issuedOn}, and nothing on record covers her until then. Check its date of issue.`,
      zh: `签发日期为 ${paper.issuedOn}，此前无有效证书的记录。请核对签发日期。`,
    };
    return { status: 'unknown', text, actions: [amend(paper.entry)] };
  }
  if (!certificate) return { status: 'ok', text: { en: 'does not expire.', zh: '长期有效。' } };
  if (view.begun(certificate.last.opensOn))
    return { status: 'due', text: standing(certificate, true), actions: renewal };
  if (!unprovenWindow(certificate, view)) return { status: 'ok', text: standing(certificate, false) };
  const text = {
    en: `runs until ${certificate.expiresOn} if its surveys were held. Record the last endorsement on it.`,
    zh: `如各次检验均已完成，有效期至 ${certificate.expiresOn}。请录入证书上最近一次签署。`,
  };
  return { status: 'unknown', text, actions: hold(subject, 'endorsement'), cause: ofSurvey };
}

function standing({ expiresOn, extension, last }: Certificate, due: boolean): Words {
  if (!due) return { en: `valid until ${expiresOn}.`, zh: `有效期至 ${expiresOn}。` };
  const ends = extension
    ? { en: `extended until ${expiresOn}.`, zh: `已展期至 ${expiresOn}。` }
    : { en: `expires on ${expiresOn}.`, zh: `将于 ${expiresOn} 期满。` };
  return last.doneBy
    ? {
        en: `${ends.en} The survey is done: obtain the new certificate.`,
        zh: `${ends.zh}检验已完成，请取得新证书。`,
      }
    : { en: `${ends.en} Have it renewed by then.`, zh: `${ends.zh}请在此之前完成换证。` };
}
