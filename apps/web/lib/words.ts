import { labelOf, type Words } from '#events';

export type Language = keyof Words;

const stored = localStorage.getItem('language') ?? navigator.language;
export const language: Language = stored.startsWith('zh') ? 'zh' : 'en';
document.documentElement.lang = language === 'zh' ? 'zh-Hans' : 'en';

/** The address holds the whole view, so loading it again is the simplest way to reword everything. */
export function switchLanguage(): void {
  localStorage.setItem('language', language === 'zh' ? 'en' : 'zh');
  location.reload();
}

/** Both languages stand together where they are used, so that neither can be forgotten. */
export const t = (en: string, zh: string): string => (language === 'zh' ? zh : en);

export const say = (words: Words): string => words[language];

export const messageOf = (said: { message: string; messageZh: string }): string =>
  t(said.message, said.messageZh);

/** What people call a field or a choice of an event; a name of their own comes back as it is. */
export const label = (term: string, within?: string): string => labelOf(term, within)?.[language] ?? term;
