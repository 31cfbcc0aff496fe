import { useMemo } from 'react';
import { useLocation } from 'wouter';
import { timeText } from '../lib/format.js';
import { useMoment } from '../lib/moment.js';
import { t } from '../lib/words.js';
import { SeaChart } from '../ui/sea-chart.js';
import { Mark, statusNames } from '../ui/status.js';
import type { VesselSummary } from '../lib/fleet.js';

const MAX_NAMED = 25;

export default function FleetChart({ ships }: { ships: readonly VesselSummary[] }) {
  const [, navigate] = useLocation();
  const { suffix } = useMoment();
  const placed = useMemo(
    () =>
      ships.flatMap(({ position, status, ...ship }) =>
        position && status ? { ...ship, ...position, status } : [],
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
        return placed
          .map(({ vessel, name, status, lat, lon, at }) => {
            const [x, y] = projection([lon, lat]) ?? [0, 0];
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
                <title>{`${name} · ${statusNames[status]} · ${timeText(at)}`}</title>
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
