import type { SubdivisionView } from '#api';
import { figure } from '../../lib/format.js';
import { t } from '../../lib/words.js';
import { useWidth } from '../../ui/use-width.js';

export interface Zones {
  readonly firstZone: number;
  readonly lastZone: number;
}

interface Props {
  subdivision: SubdivisionView;
  condition: SubdivisionView['indices'][number]['conditions'][number];
  flooded: readonly string[];
  chosen?: Zones;
  onChoose: (zones: Zones) => void;
}

const bands = [
  { from: 0.995, tone: 'survives', title: 's = 1' },
  { from: 0.5, tone: 'likely', title: '0.5 – 1' },
  { from: 0.005, tone: 'unlikely', title: '0 – 0.5' },
  { from: 0, tone: 'lost', title: 's = 0' },
];

const LEAST_WIDTH = 760;

/** Her profile, under the triangle of damages: each cell stands over the zones that it opens. */
export function Profile({
  subdivision: { zonesM, profile, rooms },
  condition,
  flooded,
  chosen,
  onChoose,
}: Props) {
  const [frame, available] = useWidth();
  const width = Math.max(LEAST_WIDTH, available);
  const limit = (zone: number) => zonesM[zone] ?? 0;
  const lengths = [...zonesM, ...profile.map(([x = 0]) => x)];
  const aft = Math.min(...lengths);
  const scale = (width - 4) / (Math.max(...lengths) - aft);
  const x = (metres: number) => 2 + (metres - aft) * scale;
  const depthM = Math.max(...profile.map(([, z = 0]) => z));
  const longest = Math.max(
    ...condition.triangle.map(({ firstZone, lastZone }) => limit(lastZone) - limit(firstZone - 1)),
  );
  const base = 230;
  const keel = base + 22 + depthM * scale;
  const z = (metres: number) => keel - metres * scale;
  /** The point over the middle of a damage, as high as the damage is long. */
  const apex = (from: number, to: number) =>
    [x((from + to) / 2), base - (Math.max(0, to - from) / longest) * (base - 4)] as const;
  return (
    <figure ref={frame} className="profile">
      <div className="scroll">
        <svg
          width={width}
          height={keel + 4}
          role="group"
          aria-label={t('Profile and triangle of damages', '侧面图与破损三角形')}
        >
          {condition.triangle.map(({ firstZone, lastZone, s, p }) => {
            const [a, b, c, d] = [
              limit(firstZone - 1),
              limit(firstZone),
              limit(lastZone - 1),
              limit(lastZone),
            ];
            const corners =
              firstZone === lastZone
                ? [apex(a, a), apex(a, d), apex(d, d)]
                : [apex(a, c), apex(a, d), apex(b, d), apex(b, c)];
            const middle = (axis: 0 | 1) =>
              corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
            const text = `${t('Zones', '分区')} ${firstZone}–${lastZone}: s ${figure(s, 2)}, p ${figure(p, 4)}`;
            const choose = () => onChoose({ firstZone, lastZone });
            const isChosen = chosen?.firstZone === firstZone && chosen.lastZone === lastZone;
            return (
              <g
                key={text}
                className={`${bands.find(({ from }) => s >= from)?.tone} ${isChosen ? 'chosen' : ''}`}
                role="button"
                tabIndex={0}
                aria-label={text}
                onClick={choose}
                onKeyDown={({ key }) => key === 'Enter' && choose()}
              >
                <title>{text}</title>
                <polygon className="cell" points={corners.join(' ')} />
                <text x={middle(0)} y={middle(1) + 4} textAnchor="middle">
                  {Number(s.toFixed(2))}
                </text>
              </g>
            );
          })}
          <polygon
            className="hull"
            points={profile.map(([along = 0, up = 0]) => [x(along), z(up)]).join(' ')}
          />
          {rooms
            .filter(({ room }) => flooded.includes(room))
            .flatMap(({ boxes }) => boxes)
            .map(([x1 = 0, x2 = 0, , , z1 = 0, z2 = 0], index) => (
              <rect
                key={index}
                className="flooded"
                x={x(x1)}
                y={z(z2)}
                width={(x2 - x1) * scale}
                height={(z2 - z1) * scale}
              />
            ))}
          {zonesM.slice(1, -1).map((metres) => (
            <path key={metres} className="bulkhead" d={`M${x(metres)},${base}V${keel}`} />
          ))}
          {zonesM.slice(1).map((metres, zone) => (
            <text key={metres} x={x((limit(zone) + metres) / 2)} y={base + 15} textAnchor="middle">
              {zone + 1}
            </text>
          ))}
          <path className="waterline" d={`M0,${z(condition.draughtM)}H${width}`} />
        </svg>
      </div>
      <figcaption className="legend quiet small">
        {t(
          'Chance of surviving each damage, bow to the right. Choose a cell for its cases.',
          '各破损情况的残存概率，船艏朝右。选择单元格可查看明细。',
        )}
        {bands.map(({ tone, title }) => (
          <span key={tone}>
            <i className={`swatch ${tone}`} />
            {title}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
