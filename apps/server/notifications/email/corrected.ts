import type { AlertNotice, CorrectionView } from '#api';
import { timeText } from '#compliance';
import { catalogue, type EventType, type Words } from '#events';
import type { Item } from '../../platform/mail/layout.js';

function wordsFor({ type, by, reason, ofCorrection, entry }: CorrectionView): Words {
  const { title } = catalogue[entry.type as EventType];
  const time = timeText(Date.parse(entry.occurredAt));
  const [did, didZh] = type === 'entry.voided' ? ['voided', '作废'] : ['amended', '更正'];
  return {
    en: `${by} ${did} ${ofCorrection ? 'a correction of ' : ''}the entry "${title.en}" of ${time}, which ${entry.recordedBy} recorded. Reason: "${reason}".`,
    zh: `${by} ${didZh}了 ${entry.recordedBy} 所记 ${time} 的“${title.zh}”${ofCorrection ? '的一项更正' : ''}。原因：“${reason}”。`,
  };
}

/** A breach that a correction took away is no good news until somebody has looked at the correction. */
export function correctedIn(
  { type, alert, corrections }: AlertNotice,
  say: (en: string, zh: string) => string,
): Partial<Item> {
  if (!corrections) return {};
  const told = corrections.map(wordsFor).map(({ en, zh }) => say(en, zh));
  const lasts = alert.status === 'breach' && alert.state !== 'withdrawn' && alert.until === null;
  return {
    tone: lasts ? 'breach' : 'past',
    label:
      type === 'alert.withdrawn' || type === 'alert.lowered'
        ? say('Breach removed by a correction', '违规因更正而消除')
        : say('Breach changed by a correction', '违规因更正而变动'),
    when: [...told, say('Check that this is right.', '请核实更正是否属实。')].join(' '),
  };
}
