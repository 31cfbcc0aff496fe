import { useState } from 'react';
import type { FleetCalendar, VesselCalendar } from '#api';
import type { CalendarItem } from '#compliance';
import { DAY, dayText } from '../lib/format.js';
import { Go, useAtMoment, useMoment } from '../lib/moment.js';
import { say, t } from '../lib/words.js';
import { Choices } from '../ui/panel.js';
import { ShipSelect } from '../ui/ship-choice.js';
import { Empty, Loaded } from '../ui/states.js';
import { type BarRow, TimeBars } from '../ui/time-bars.js';
import { PlanningHead } from '../work/planning-head.js';
import { addressOf, whenAndWhere } from '../work/words.js';
import './calendar.css';

const SHIPS_A_PAGE = 25;

/** Her suggested attendances and what is booked, then one row for each window, however many surveys share it. */
function rowsOf({ vessel, name, calendar, attendances, work }: VesselCalendar): BarRow[] {
  const windows = new Map<string, CalendarItem[]>();
  for (const item of calendar.filter(({ state }) => !/done|superseded|vouched/.test(state))) {
    const key = `${item.closesOn} ${item.opensOn} ${item.state}`;
    windows.set(key, [...(windows.get(key) ?? []), item]);
  }
  const ship = {
    key: vessel,
    head: (
      <Go to={`/vessels/${vessel}/certificates`}>
        <strong>{name}</strong>
      </Go>
    ),
    bars: attendances.map(({ items, ...period }) => ({
      ...period,
      state: 'attendance',
      title: t(`${items.length} items`, `${items.length} 个项目`),
    })),
  };
  const rows = [...windows]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([key, [first, ...others]]) => {
      const title = [first!, ...others].map((item) => say(item.name)).join('; ');
      const head = (
        <>
          <span className="one-line" title={title}>
            {say(first!.name)}
          </span>
          {others.length > 0 && (
            <span className="tag" title={title}>
              +{others.length}
            </span>
          )}
          <span className="when">{first!.closesOn}</span>
        </>
      );
      return { key: `${vessel} ${key}`, head, bars: [{ ...first!, title }] };
    });
  const booked = work.map((each) => ({
    key: each.id,
    head: (
      <>
        <Go className="one-line" to={addressOf(each)}>
          {say(each.title)}
        </Go>
        <span className="when">{each.startsOn}</span>
      </>
    ),
    bars: [{ opensOn: each.startsOn, closesOn: each.endsOn, state: 'booked', title: whenAndWhere(each) }],
  }));
  return [ship, ...booked, ...rows];
}

export default function CalendarPage() {
  const { now } = useMoment();
  const [days, setDays] = useState('365');
  const [vessel, setVessel] = useState('');
  const [cursors, setCursors] = useState<string[]>([]);
  const to = now + Number(days) * DAY;
  const query = useAtMoment<FleetCalendar>(
    '/calendar',
    { from: dayText(now), to: dayText(to), vessel, limit: SHIPS_A_PAGE, cursor: cursors.at(-1) },
    60_000,
  );
  const choose = (one: string) => {
    setVessel(one);
    setCursors([]);
  };
  return (
    <>
      <PlanningHead tab="calendar" vessel={vessel || undefined} />
      <div className="row spread">
        <Choices
          name={t('Period', '时段')}
          value={days}
          onChange={setDays}
          options={[
            ['183', t('6 months', '6 个月')],
            ['365', t('1 year', '1 年')],
            ['730', t('2 years', '2 年')],
            ['1826', t('5 years', '5 年')],
          ]}
        />
        <ShipSelect aria-label={t('Ship', '船舶')} value={vessel} onChange={choose} orAll />
      </div>
      <div className="panel">
        <Loaded query={query}>
          {({ items, next }) =>
            items.length === 0 ? (
              <Empty title={t('No ship has anything due', '没有到期项目')} />
            ) : (
              <>
                <TimeBars
                  name={t('Survey windows', '检验窗口')}
                  from={now - 30 * DAY}
                  to={to}
                  now={now}
                  rows={items.flatMap(rowsOf)}
                />
                <div className="row">
                  {cursors.length > 0 && (
                    <button onClick={() => setCursors(cursors.slice(0, -1))}>
                      {t('Previous ships', '上一页')}
                    </button>
                  )}
                  {next && (
                    <button onClick={() => setCursors([...cursors, next])}>
                      {t('Next ships', '下一页')}
                    </button>
                  )}
                </div>
              </>
            )
          }
        </Loaded>
      </div>
    </>
  );
}
