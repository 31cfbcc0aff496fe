import type { GeoProjection } from 'd3-geo';
import { useEffect, useMemo, useState } from 'react';
import { useLocation } from 'wouter';
import { timeText } from '../lib/format.js';
import { useMoment } from '../lib/moment.js';
import { t } from '../lib/words.js';
import { type Place, SeaChart } from '../ui/sea-chart.js';
import { Mark, statusNames } from '../ui/status.js';
import type { VesselSummary } from '../lib/fleet.js';

const MAX_NAMED = 25;

/** Of more ships than this, those that would lie under a worse one's mark are only counted. */
const MAX_UNGROUPED = 100;
const MARK_PX = 28;

/** The chart is slow to draw, so it waits until the typing stops. */
const SETTLING_MS = 300;

/** A mark for the first ship in each square of the chart. */
function marksOf<Ship extends Place>(ships: readonly Ship[], projection: GeoProjection) {
  const marks = new Map<number | string, { ship: Ship; x: number; y: number; others: number }>();
  ships.forEach((ship, index) => {
    const [x, y] = projection([ship.lon, ship.lat]) ?? [0, 0];
    const square =
      ships.length > MAX_UNGROUPED ? `${Math.round(x / MARK_PX)} ${Math.round(y / MARK_PX)}` : index;
    const mark = marks.get(square);
    if (mark) mark.others++;
    else marks.set(square, { ship, x, y, others: 0 });
  });
  return [...marks.values()];
}

export default function FleetChart({ ships }: { ships: readonly VesselSummary[] }) {
  const [settled, setSettled] = useState(ships);
  useEffect(() => {
    const timer = setTimeout(setSettled, SETTLING_MS, ships);
    return () => clearTimeout(timer);
  }, [ships]);
  return useMemo(() => <Positions ships={settled} />, [settled]);
}

function Positions({ ships }: { ships: readonly VesselSummary[] }) {
  const [, navigate] = useLocation();
  const { suffix } = useMoment();
  const placed = useMemo(
    () =>
      ships.flatMap(({ position, status, vessel, name }) =>
        position && status ? { vessel, name, status, ...position } : [],
      ),
    [ships],
  );
  return (
    <SeaChart
      name={t('Map of the ships listed above', '上表各船的位置图')}
      places={placed}
      areasRoute="/areas"
      height={300}
    >
      {(projection) => {
        const named: [number, number][] = [];
        // The worst come first, and so get the room for a name; they are drawn last, and so lie on top.
        return marksOf(placed, projection)
          .map(({ ship: { vessel, name, status, at }, x, y, others }) => {
            const near = others > 0 ? t(` · ${others} more here`, ` · 此处另有 ${others} 艘`) : '';
            const hasRoom =
              named.length < MAX_NAMED &&
              named.every(([otherX, otherY]) => Math.abs(otherX - x) > 110 || Math.abs(otherY - y) > 15);
            if (hasRoom) named.push([x, y]);
            return (
              <g
                key={vessel}
                className="ship"
                transform={`translate(${x - 7},${y - 7})`}
                onClick={() => navigate(`/vessels/${vessel}${suffix}`)}
              >
                <title>{`${name} · ${statusNames[status]} · ${timeText(at)}${near}`}</title>
                <circle cx={7} cy={7} r={10} />
                <svg width={14} height={14}>
                  <Mark status={status} name={null} />
                </svg>
                {hasRoom && (
                  <text x={21} y={11}>
                    {name}
                  </text>
                )}
              </g>
            );
          })
          .reverse();
      }}
    </SeaChart>
  );
}
