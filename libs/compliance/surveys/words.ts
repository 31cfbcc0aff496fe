import { labelOf, type Words } from '#events';

/** What people call a field's choice. A name that a ship made up stands as it is. */
export const nameOf = (field: string, choice: string): Words =>
  labelOf(`${field}.${choice}`) ?? { en: choice, zh: choice };

/** For the middle of a sentence: `annual survey`. */
export function surveyName(survey: string): Words {
  const { en, zh } = nameOf('survey', survey);
  return { en: en.toLowerCase(), zh };
}

/** A message that begins with the name of its subject. */
export const about = (subject: Words, text: Words): Words => ({
  en: `${subject.en}: ${text.en}`,
  zh: `${subject.zh}：${text.zh}`,
});

export const listOf = (names: readonly Words[]): Words => ({
  en: names.map(({ en }) => en).join('; '),
  zh: names.map(({ zh }) => zh).join('；'),
});

/** For work that has only a last day. */
export const dueText = (status: 'ok' | 'due' | 'breach', dueBy: string): Words =>
  ({
    ok: { en: `next due by ${dueBy}.`, zh: `下次应不迟于 ${dueBy} 完成。` },
    due: { en: `due by ${dueBy}. Arrange it now.`, zh: `应不迟于 ${dueBy} 完成。请尽快安排。` },
    breach: {
      en: `was due by ${dueBy}. Have it done now, or record it if it was done.`,
      zh: `应不迟于 ${dueBy} 完成，现已逾期。请立即完成；如已完成，请补录。`,
    },
  })[status];
