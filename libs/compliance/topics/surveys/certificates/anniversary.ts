import { addMonths, rule, type Verdict } from '../../../engine/index.js';
import { about, nameOf, surveyName } from '../words.js';
import { amend } from './actions.js';
import { certificates } from './held.js';
import { MARGIN_MONTHS } from './windows.js';

export const surveyAnniversary = rule({
  id: 'survey.anniversary',
  subjectField: 'certificate',
  title: { en: 'Change of anniversary', zh: '周年日的修正' },
  citation: 'MARPOL VI/9.8; SOLAS I/14(h)',
  test:
    'After a survey held before its window, the anniversary is endorsed to a date at most three months after the survey. With no `newAnniversaryOn` on record ' +
    'this is `unknown`, and the later windows assume the last permitted day. A later date is a breach, and is cut back to that day.',
  reach: 'It rests on the last survey that moved the anniversary, until the certificate is renewed.',
  assess: ({ read }) =>
    read(certificates).flatMap(({ subject, regime, windows }): Verdict | [] => {
      const { doneBy, movedTo } = windows.findLast((window) => window.movedTo) ?? {};
      if (!doneBy || !movedTo) return [];
      const { completedOn, newAnniversaryOn: endorsed } = doneBy;
      const latest = addMonths(completedOn, MARGIN_MONTHS);
      const survey = surveyName(doneBy.survey);
      const status = endorsed === undefined ? 'unknown' : endorsed === movedTo ? 'ok' : 'breach';
      const text = {
        ok: { en: `the anniversary was moved to ${movedTo}.`, zh: `周年日已修正为 ${movedTo}。` },
        unknown: {
          en: `the ${survey.en} of ${completedOn} was early, which moves the anniversary; ${movedTo} is assumed. Record the survey again with the date endorsed on the certificate.`,
          zh: `${completedOn} 的${survey.zh}提前完成，周年日须修正，现暂按 ${movedTo} 计算。请按证书上签署的日期重新录入该次检验。`,
        },
        breach: {
          en: `the new anniversary, ${endorsed}, is more than three months from the survey of ${completedOn}; ${movedTo} is used. Check the endorsement.`,
          zh: `新的周年日 ${endorsed} 距 ${completedOn} 的检验超过三个月，现按 ${movedTo} 计算。请核对签署。`,
        },
      }[status];
      return {
        subject,
        status,
        citation: regime.validityCitation,
        message: about(nameOf('certificate', subject), text),
        values: { anniversaryOn: movedTo, latestAnniversaryOn: latest },
        evidence: [doneBy.entry],
        actions: [
          {
            type: 'survey.completed',
            data: { certificate: subject, survey: doneBy.survey, completedOn, newAnniversaryOn: movedTo },
          },
          amend(doneBy.entry),
        ],
      };
    }),
});
