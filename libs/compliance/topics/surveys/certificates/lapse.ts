import type { Instant, Words } from '#events';
import { dayOf, endOf, type View } from '../../../engine/index.js';
import { surveyName } from '../words.js';
import type { Certificate } from './held.js';
import type { Voided } from './on-board.js';

export interface Lapse {
  readonly reason: Voided['reason'] | 'expired' | 'survey-missed';
  readonly since: Instant;
  readonly text: Words;
}

export function voiding({ reason, at }: Voided): Lapse {
  const on = dayOf(at);
  const text = {
    'flag-changed': {
      en: `not valid since the change of flag on ${on}. Obtain the new flag’s certificate before sailing.`,
      zh: `自 ${on} 变更船旗起失效。请在开航前取得新船旗国签发的证书。`,
    },
    'manager-changed': {
      en: `not valid since the change of manager on ${on}. Obtain the new company’s, or an interim one, before sailing.`,
      zh: `自 ${on} 变更管理公司起失效。请在开航前取得新公司名下的证书或临时证书。`,
    },
    withdrawn: {
      en: `withdrawn on ${on}. Put right the cause and have it issued again before sailing.`,
      zh: `已于 ${on} 被撤销。请采取纠正措施，并在开航前重新取得证书。`,
    },
  }[reason];
  return { reason, since: at, text };
}

/** All that ends it, beginning with what is hardest to put right. */
export function lapsesOf({ voided, expiresOn, next, last }: Certificate, view: View): Lapse[] {
  const lapses = voided ? [voiding(voided)] : [];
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
    lapses.push({ reason: 'expired', since: endOf(expiresOn), text });
  }
  if (next !== last && view.passed(next.closesOn)) {
    const survey = surveyName(next.survey);
    const text = {
      en: `not valid, as the ${survey.en} was not done by ${next.closesOn}. Have it surveyed and endorsed before sailing.`,
      zh: `因未在 ${next.closesOn} 前完成${survey.zh}而失效。请在开航前完成检验并签署证书。`,
    };
    lapses.push({ reason: 'survey-missed', since: endOf(next.closesOn), text });
  }
  return lapses;
}
