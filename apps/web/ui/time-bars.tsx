import type { ReactNode } from 'react';
import { DAY, dayText } from '../lib/format.js';
import { t } from '../lib/words.js';

export interface Bar {
  readonly opensOn: string;
  readonly closesOn: string;
  readonly state: string;
  readonly title: string;
}

export interface BarRow {
  readonly key: string;
  readonly head: ReactNode;
  readonly bars: readonly Bar[];
}

/** Each state's name, and a sign that tells it apart without colour. */
const states: Record<string, readonly [name: string, sign: string]> = {
  done: [t('Done', '已完成'), '✓'],
  'done-early': [t('Done early', '提前完成'), '✓'],
  'done-late': [t('Done late', '逾期完成'), '!✓'],
  vouched: [t('Vouched for by a later endorsement', '由其后的签署证明'), '✓'],
  unrecorded: [t('Not on record', '无记录'), '?'],
  open: [t('Open now', '窗口已开'), '!'],
  missed: [t('Missed', '已逾期'), '✕'],
  coming: [t('Coming', '未到期'), ''],
  attendance: [t('Suggested attendance', '建议登轮时段'), '◆'],
  booked: [t('Booked', '已预约'), '●'],
};

function ticksBetween(from: number, to: number): { at: number; text: string }[] {
  const months = (to - from) / DAY / 30;
  const step = months > 30 ? 12 : months > 14 ? 3 : 1;
  const year = new Date(from).getUTCFullYear();
  return Array.from({ length: Math.ceil((months + 24) / step) }, (_, n) => Date.UTC(year, n * step))
    .filter((at) => at >= from && at < to - (to - from) / 25)
    .map((at) => ({ at, text: dayText(at).slice(0, step === 12 ? 4 : 7) }));
}

/** Windows on a shared scale of days. */
export function TimeBars({
  name,
  from,
  to,
  now,
  rows,
}: {
  name: string;
  from: number;
  to: number;
  now: number;
  rows: readonly BarRow[];
}) {
  const place = (time: number) => Math.max(0, Math.min(100, ((time - from) / (to - from)) * 100));
  const ticks = ticksBetween(from, to);
  const shown = new Set(rows.flatMap(({ bars }) => bars.map(({ state }) => state)));
  return (
    <>
      <div className="scroll" tabIndex={0} role="group" aria-label={name}>
        <div className="time-bars">
          <div />
          <div className="lane scale" aria-hidden>
            {ticks.map(({ at, text }) => (
              <span key={at} style={{ left: `${place(at)}%` }}>
                {text}
              </span>
            ))}
          </div>
          {rows.map(({ key, head, bars }) => [
            <div key={key} className="head">
              {head}
            </div>,
            <div key={`${key} lane`} className="lane">
              {ticks.map(({ at }) => (
                <i key={at} style={{ left: `${place(at)}%` }} />
              ))}
              {bars.map(({ opensOn, closesOn, state, title }, index) => {
                const [left, right] = [place(Date.parse(opensOn)), place(Date.parse(closesOn) + DAY)];
                const text = [title, `${opensOn} – ${closesOn}`, states[state]?.[0]]
                  .filter(Boolean)
                  .join(' · ');
                const style = { left: `min(${left}%, 100% - 16px)`, width: `${right - left}%` };
                return (
                  <span
                    key={index}
                    className={`window ${state}`}
                    style={style}
                    title={text}
                    role="img"
                    aria-label={text}
                  >
                    {states[state]?.[1]}
                  </span>
                );
              })}
              {now >= from && now <= to && <i className="now" style={{ left: `${place(now)}%` }} />}
            </div>,
          ])}
        </div>
      </div>
      <p className="legend quiet small">
        {Object.entries(states).map(
          ([state, [title, sign]]) =>
            shown.has(state) && (
              <span key={state}>
                <span className={`window ${state}`} aria-hidden>
                  {sign}
                </span>
                {title}
              </span>
            ),
        )}
        <span>
          <i className="now" />
          {dayText(now)}
        </span>
      </p>
    </>
  );
}
