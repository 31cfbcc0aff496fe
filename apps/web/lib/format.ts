import { t } from './words.js';

export const DAY = 86_400_000;
export const NONE = '–';

const iso = (time: string | number) => new Date(time).toISOString();

export const dayText = (time: string | number): string => iso(time).slice(0, 10);

export const timeText = (time: string | number): string => `${iso(time).slice(0, 16).replace('T', ' ')} UTC`;

/** A deadline at midnight belongs to the day that it ends. */
export const deadlineText = (time: string): string =>
  Date.parse(time) % DAY === 0 ? dayText(Date.parse(time) - 1) : timeText(time);

export function relativeText(time: string | number, now: number): string {
  const minutes = (new Date(time).getTime() - now) / 60_000;
  const size = Math.abs(minutes);
  if (size < 1) return t('now', '刚刚');
  const [amount, en, zh] =
    size < 90 ? [size, 'min', '分钟'] : size < 2880 ? [size / 60, 'h', '小时'] : [size / 1440, 'days', '天'];
  const whole = Math.floor(amount);
  return minutes > 0
    ? t(`in ${whole} ${en}`, `${whole} ${zh}后`)
    : t(`${whole} ${en} ago`, `${whole} ${zh}前`);
}

export function figure(value: number | null | undefined, digits: number, unit = ''): string {
  if (typeof value !== 'number') return NONE;
  const options = {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: 'negative',
  } as const;
  return (
    value.toLocaleString('en', options).replace('-', '−') + (/^[°%]?$/.test(unit) ? unit : `\u00a0${unit}`)
  );
}

/** A `datetime-local` field holds UTC here, whatever the browser's zone. */
export const toField = (time: string | number): string => iso(time).slice(0, 19);
export const fromField = (value: string): string => `${value}${value.length === 16 ? ':00' : ''}Z`;
