import type { Words } from '#events';
import { endOf, rule, type Verdict, type View } from '../../engine/index.js';
import { statusIn } from '../days.js';
import { about, nameOf, surveyName } from '../words.js';
import { type Certificate, certificates } from './held.js';
import type { Survey } from './record.js';
import type { Window } from './windows.js';

export const surveyWindow = rule({
  id: 'survey.window',
  subjectField: 'certificate',
  title: { en: 'Next survey', zh: '下一次检验' },
  citation: 'MARPOL VI/5.1; SOLAS I/7-10',
  test:
    'The next survey of each certificate on record: `ok` before its window, `due` within it and a breach after it. The anniversaries are counted back ' +
    'from the expiry date, and a window runs three months either side. The intermediate or periodical survey may be held at the second anniversary and must be ' +
    'by the third; an annual does not stand in for it. The SMC, ISSC† and MLC certificate have one intermediate, between the second and third anniversaries. ' +
    'The renewal window is the last three months and any extension. A survey before its window moves the anniversary.',
  assess: (view) => view.read(certificates).map((certificate) => nextSurveyOf(certificate, view)),
});

function nextSurveyOf(
  { kind, regime, paper, extension, surveys, windows, next, last }: Certificate,
  view: View,
): Verdict {
  const { survey, opensOn, closesOn, anniversaryOn, doneBy } = next;
  const status = doneBy ? 'ok' : statusIn(next, view);
  const latest = windows.findLast((window) => window.doneBy)?.doneBy;
  const uncounted = doneBy
    ? undefined
    : surveys.findLast((each) => each.completedOn >= opensOn && each.completedOn > paper.issuedOn);
  const text = doneBy ? awaitingCertificate(doneBy) : textOf(next, status);
  const note = uncounted ? doesNotCount(uncounted) : { en: '', zh: '' };
  return {
    subject: kind,
    status,
    citation:
      kind === 'iapp' ? `${regime.surveyCitation}.${annexViParagraphs[survey] ?? 4}` : regime.surveyCitation,
    message: about(nameOf('certificate', kind), { en: text.en + note.en, zh: text.zh + note.zh }),
    values: {
      survey,
      opensOn,
      closesOn,
      anniversaryOn: anniversaryOn ?? null,
      completedOn: doneBy?.completedOn ?? null,
    },
    evidence: [paper.entry, latest?.entry, uncounted?.entry, next === last ? extension?.entry : undefined],
    deadline: doneBy ? undefined : endOf(closesOn),
  };
}

const annexViParagraphs: Partial<Record<Window['survey'], number>> = {
  initial: 1,
  renewal: 2,
  intermediate: 3,
  additional: 5,
};

function textOf({ survey, opensOn, closesOn }: Window, status: 'ok' | 'due' | 'breach'): Words {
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
    en: ` The ${en} of ${completedOn} does not stand in for it.`,
    zh: `${completedOn} 的${zh}不能代替此项检验。`,
  };
}
