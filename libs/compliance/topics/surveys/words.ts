import { subjectLabel, type Words } from '#events';
import { memoised, type Status } from '../../engine/index.js';

const namesIn = memoised((field: string) => memoised((choice: string) => subjectLabel(choice, field)));

/** What people call a field's choice. A name that a ship made up stands as it is. */
export const nameOf = (field: string, choice: string): Words => namesIn(field)(choice);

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

export const joined = (...sentences: readonly (Words | false | undefined)[]): Words => {
  const said = sentences.filter((each) => !!each);
  return { en: said.map(({ en }) => en).join(' '), zh: said.map(({ zh }) => zh).join('') };
};

export const whileIdle: Words = {
  en: 'That is no breach while she is out of service, but becomes one if she sails.',
  zh: '停航期间不构成不符合，但开航即构成。',
};

/** For work that has only a last day. */
export const dueText = (status: Status, dueBy: string): Words =>
  ({
    ok: { en: `next due by ${dueBy}.`, zh: `下次应不迟于 ${dueBy} 完成。` },
    due: { en: `due by ${dueBy}. Arrange it now.`, zh: `应不迟于 ${dueBy} 完成。请尽快安排。` },
    unknown: {
      en: `was due by ${dueBy}, before her record starts. Record when it was last done.`,
      zh: `应不迟于 ${dueBy} 完成，该日早于本船记录起始日。请录入最近一次的完成日期。`,
    },
    breach: {
      en: `was due by ${dueBy}. Have it done now, or record it if it was done.`,
      zh: `应不迟于 ${dueBy} 完成，现已逾期。请立即完成；如已完成，请补录。`,
    },
  })[status];
