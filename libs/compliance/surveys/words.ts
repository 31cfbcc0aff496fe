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
