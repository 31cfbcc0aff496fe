import { switchLanguage, t } from '../lib/words.js';

/** The load line mark: a ring with a bar through it. */
export const Brand = () => (
  <span className="brand">
    <svg
      viewBox="0 0 28 20"
      width="28"
      height="20"
      aria-hidden
      fill="none"
      stroke="currentColor"
      strokeWidth="2.2"
    >
      <circle cx="14" cy="10" r="7.5" />
      <path d="M1 10h26" />
    </svg>
    Plimsoll
  </span>
);

export const LanguageSwitch = () => (
  <button className="link" lang={t('zh-Hans', 'en')} onClick={switchLanguage}>
    {t('中文', 'English')}
  </button>
);
