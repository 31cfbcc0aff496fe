import type { Words } from '#events';
import { endOf, rule, type Status, type Verdict, type View } from '../../../engine/index.js';
import { statusIn } from '../days.js';
import { lapsed } from '../overdue.js';
import { about, joined, nameOf, surveyName, whileIdle } from '../words.js';
import { hold, issue } from './actions.js';
import { type Certificate, certificates, unprovenWindow } from './held.js';
import type { Survey } from './paper.js';
import { isSurveyed } from './regime-of.js';
import { covers, type SurveyNeeded, type Window } from './windows.js';

export const surveyWindow = rule({
  id: 'survey.window',
  subjectField: 'certificate',
  title: { en: 'Next survey', zh: '下一次检验' },
  citation: 'MARPOL VI/5.1; SOLAS I/7-10',
  test:
    'The next survey of each certificate on record: `ok` before its window, `due` within it and a breach after it. The anniversaries are counted back ' +
    'from the expiry date, and a window runs three months either side. The intermediate or periodical survey may be held at the second anniversary and must be ' +
    'by the third; an annual does not stand in for it. The SMC, ISSC and MLC certificate have one intermediate, between the second and third anniversaries. ' +
    'The renewal window is the last three months and any extension. A survey before its window moves the anniversary.',
  reach:
    'A survey holds until the next window opens. One that is dated after its own entry has not been held. A window that closed before her record starts is `unknown`, ' +
    'as is the one then open, until any later endorsement vouches for them; a window that opens afterwards is judged as usual. One that closes while she is laid up or in dock is `due` until she sails.',
  assess: (view) =>
    view
      .read(certificates)
      .filter(({ regime }) => isSurveyed(regime))
      .map((certificate) => nextSurveyOf(certificate, view)),
});

/** The one survey that settles every window that is open or missed. */
export const surveyOwed = ({ windows, next, last }: Certificate, view: View): SurveyNeeded =>
  windows
    .slice(windows.indexOf(next))
    .filter((window) => window !== last && !window.doneBy && view.begun(window.opensOn))
    .reduce((widest, { survey }) => (covers(widest, survey) ? widest : survey), next.survey);

function nextSurveyOf(certificate: Certificate, view: View): Verdict {
  const { subject, regime, paper, extension, surveys, windows, next, last } = certificate;
  const timely = next.doneBy ? 'ok' : statusIn(next, view);
  const unproven = timely === 'ok' ? unprovenWindow(certificate, view) : undefined;
  const window = unproven ?? next;
  const { survey, opensOn, closesOn, anniversaryOn, doneBy } = window;
  const status = unproven ? 'unknown' : timely === 'breach' ? lapsed(view, endOf(closesOn)) : timely;
  const latest = windows.findLast((each) => each.doneBy)?.doneBy;
  const uncounted = doneBy
    ? undefined
    : surveys.findLast(
        (each) =>
          each.survey !== 'additional' && each.completedOn >= opensOn && each.completedOn > paper.issuedOn,
      );
  const text = joined(
    doneBy ? awaitingCertificate(doneBy) : textOf(window, unproven ? 'unknown' : timely),
    uncounted && doesNotCount(uncounted),
    timely === 'breach' && status === 'due' && whileIdle,
  );
  const owed = hold(subject, unproven ? 'endorsement' : surveyOwed(certificate, view));
  return {
    subject,
    status,
    citation:
      subject === 'iapp'
        ? `${regime.surveyCitation}.${annexViParagraphs[survey] ?? 4}`
        : regime.surveyCitation,
    message: about(nameOf('certificate', subject), text),
    values: {
      survey,
      opensOn,
      closesOn,
      anniversaryOn: anniversaryOn ?? null,
      completedOn: doneBy?.completedOn ?? null,
    },
    evidence: [paper.entry, latest?.entry, uncounted?.entry, window === last ? extension?.entry : undefined],
    deadline: doneBy || unproven ? undefined : endOf(closesOn),
    // What ends a short-term certificate is the full one, whatever the surveyor comes to see.
    actions: survey === 'additional' ? [issue(subject)] : owed,
    cause: window === last ? { rule: 'certificate.validity', subject } : undefined,
  };
}

const annexViParagraphs: Partial<Record<Window['survey'], number>> = {
  initial: 1,
  renewal: 2,
  intermediate: 3,
  additional: 5,
};

function textOf({ survey, opensOn, closesOn }: Window, status: Status): Words {
  const { en, zh } = surveyName(survey);
  return {
    ok: {
      en: `the ${en} is to be held between ${opensOn} and ${closesOn}.`,
      zh: `${zh}应在 ${opensOn} 至 ${closesOn} 之间进行。`,
    },
    due: {
      en: `the ${en} is due by ${closesOn}. Book the surveyor.`,
      zh: `${zh}应不迟于 ${closesOn} 完成。请安排验船师登轮。`,
    },
    unknown: {
      en: `no survey is on record for ${opensOn} to ${closesOn}, which began before her record starts. Record the last endorsement on the certificate.`,
      zh: `${opensOn} 至 ${closesOn} 的检验窗口始于本船记录起始日之前，且无检验记录。请录入证书上最近一次签署。`,
    },
    breach: {
      en: `the ${en} was due by ${closesOn}. Book the surveyor now, or record the survey if it was held.`,
      zh: `${zh}应不迟于 ${closesOn} 完成，现已逾期。请立即安排检验；如已完成，请补录。`,
    },
  }[status];
}

function awaitingCertificate({ survey, completedOn }: Survey): Words {
  const { en, zh } = surveyName(survey);
  return {
    en: `the ${en} was completed on ${completedOn}. Record the new certificate when it is issued.`,
    zh: `${zh}已于 ${completedOn} 完成。新证书签发后请录入。`,
  };
}

function doesNotCount({ survey, completedOn }: Survey): Words {
  const { en, zh } = surveyName(survey);
  return {
    en: `The ${en} of ${completedOn} does not stand in for it.`,
    zh: `${completedOn} 的${zh}不能代替此项检验。`,
  };
}
