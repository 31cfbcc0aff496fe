import type { Instant, Words } from '#events';
import { dayOf, endOf, rule, type Verdict, type View } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { about, nameOf, surveyName } from '../words.js';
import { type Certificate, certificates, requiredCertificates } from './held.js';
import { regimeOf } from './regimes.js';

export const certificateValidity = rule({
  id: 'certificate.validity',
  subjectField: 'certificate',
  title: { en: 'Certificate validity', zh: '证书有效性' },
  citation: 'MARPOL VI/9; SOLAS I/14',
  test:
    'Each certificate on record, and each that the ship’s type, tonnage and trade call for, which is `unknown` until it is recorded. ' +
    '`due` from three months before the expiry date on the certificate, and through any extension. A breach, with its `reason`, once it has ' +
    '`expired`, while a survey is overdue (`survey-missed`), after a change of flag (`flag-changed`) or once it is `withdrawn`. ' +
    'An extension moves `expiresOn` by at most 5, 3 or 1 months according to its ground. A late survey ends `survey-missed` when it is logged as having occurred.',
  gaps: 'Exemptions, and conventions that the flag has not ratified, are not modelled. Unconfirmed: the regimes of the ISSC†, of China’s domestic certificate†, of class†, and of the NLS, fitness and special purpose certificates†.',
  assess(view) {
    const held = view.read(certificates);
    const missing = view
      .read(requiredCertificates)
      .filter((kind) => !held.some((each) => each.kind === kind));
    return [
      ...held.map((certificate) => validityOf(certificate, view)),
      ...missing.map((kind) => noRecord(kind, view)),
    ];
  },
});

const noRecord = (kind: string, view: View): Verdict => ({
  subject: kind,
  status: 'unknown',
  citation: regimeOf(kind).validityCitation,
  message: about(nameOf('certificate', kind), {
    en: 'required of this ship, but not on record. Record its issue and expiry dates.',
    zh: '本船应持有此证书，但尚无记录。请录入其签发日期和期满日。',
  }),
  evidence: [view.read(particulars).entry],
});

function validityOf(certificate: Certificate, view: View): Verdict {
  const { kind, regime, paper, expiresOn, extension, last, windows } = certificate;
  const lapse = lapseOf(certificate, view);
  const due = view.begun(last.opensOn);
  const latestSurvey = windows.findLast((window) => window.doneBy)?.doneBy;
  return {
    subject: kind,
    status: lapse ? 'breach' : due ? 'due' : 'ok',
    citation: regime.validityCitation,
    message: about(nameOf('certificate', kind), lapse?.text ?? standing(certificate, due)),
    values: {
      expiresOn,
      reason: lapse?.reason ?? null,
      issuedOn: paper.issuedOn,
      term: paper.term ?? 'full-term',
    },
    evidence: [paper.entry, extension?.entry, latestSurvey?.entry, paper.voided?.entry],
    deadline: lapse?.since ?? endOf(expiresOn),
  };
}

interface Lapse {
  readonly reason: 'flag-changed' | 'withdrawn' | 'expired' | 'survey-missed';
  readonly since: Instant;
  readonly text: Words;
}

/** Where there are several reasons, the one that is hardest to put right. */
function lapseOf({ paper: { voided }, expiresOn, next, last }: Certificate, view: View): Lapse | undefined {
  if (voided) {
    const on = dayOf(voided.at);
    const text = {
      'flag-changed': {
        en: `not valid since the change of flag on ${on}. Obtain the new flag’s certificate before sailing.`,
        zh: `自 ${on} 变更船旗起失效。请在开航前取得新船旗国签发的证书。`,
      },
      withdrawn: {
        en: `withdrawn on ${on}. Put right the cause and have it issued again before sailing.`,
        zh: `已于 ${on} 被撤销。请采取纠正措施，并在开航前重新取得证书。`,
      },
    }[voided.reason];
    return { reason: voided.reason, since: voided.at, text };
  }
  if (view.passed(expiresOn)) {
    const text = last.doneBy
      ? {
          en: `expired on ${expiresOn}. The survey is done: obtain the new certificate, or an endorsement, before sailing.`,
          zh: `已于 ${expiresOn} 期满。检验已完成，请在开航前取得新证书或展期签署。`,
        }
      : {
          en: `expired on ${expiresOn}. Have it renewed before sailing.`,
          zh: `已于 ${expiresOn} 期满。请在开航前完成换证。`,
        };
    return { reason: 'expired', since: endOf(expiresOn), text };
  }
  if (!view.passed(next.closesOn)) return undefined;
  const survey = surveyName(next.survey);
  const text = {
    en: `not valid, as the ${survey.en} was not done by ${next.closesOn}. Have it surveyed and endorsed before sailing.`,
    zh: `因未在 ${next.closesOn} 前完成${survey.zh}而失效。请在开航前完成检验并签署证书。`,
  };
  return { reason: 'survey-missed', since: endOf(next.closesOn), text };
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
