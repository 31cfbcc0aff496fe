import type { Status } from '#compliance';
import { t } from '../lib/words.js';

export const STATUSES: readonly Status[] = ['breach', 'due', 'unknown', 'ok'];

export const statusNames: Record<Status, string> = {
  breach: t('Breach', '违规'),
  due: t('Due', '待办'),
  unknown: t('Unknown', '不明'),
  ok: t('OK', '正常'),
};

export const worstFirst = (a: { status: Status }, b: { status: Status }) =>
  STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status);

/** A shape for each status, so that colour is never the only sign. */
const shapes = {
  breach: (
    <>
      <rect className="solid" x="1" y="1" width="14" height="14" rx="3" />
      <path className="cut" d="m5 5 6 6m0-6-6 6" />
    </>
  ),
  due: (
    <>
      <path className="solid" d="M8 1.5 15 14.5H1z" />
      <path className="cut" d="M8 6v3.5M8 12v.2" />
    </>
  ),
  unknown: (
    <>
      <circle cx="8" cy="8" r="7" strokeWidth="1.2" strokeDasharray="2.4 2" strokeLinecap="butt" />
      <path strokeWidth="1.4" d="M6.2 6.4a1.8 1.8 0 1 1 2.6 1.6c-.6.3-.8.6-.8 1.1M8 11.4v.1" />
    </>
  ),
  ok: <path d="m3 8.5 3.5 3.5L13 4.5" />,
};

export const Mark = ({ status, name = statusNames[status] }: { status: Status; name?: string | null }) => (
  <svg
    className={`mark ${status}`}
    viewBox="0 0 16 16"
    {...(name ? { role: 'img', 'aria-label': name } : { 'aria-hidden': true })}
  >
    {name && <title>{name}</title>}
    {shapes[status]}
  </svg>
);

/** Not a status: the company handles it elsewhere, or holds that it does not apply. */
export const AsideMark = ({ name }: { name: string }) => (
  <svg className="mark unknown" viewBox="0 0 16 16" role="img" aria-label={name}>
    <title>{name}</title>
    <path strokeWidth="1.4" d="M7 3.5H3v9.5h9.5V9M9.5 2.5h4v4m0-4L7.5 8.5" />
  </svg>
);

export const Badge = ({ status, children }: { status: Status; children?: string }) => (
  <span className={`badge ${status}`}>
    <Mark status={status} name={null} />
    {children ?? statusNames[status]}
  </span>
);
