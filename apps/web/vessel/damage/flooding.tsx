import type { FloodingView } from '#api';
import { figure } from '../../lib/format.js';
import { t } from '../../lib/words.js';
import { Figures, Panel } from '../../ui/panel.js';
import { Plot, type Point } from '../../ui/plot.js';
import { Calculated } from './calculated.js';
import { useCalculated } from './use-calculated.js';

const fates = {
  floats: t('She floats', '可保持漂浮'),
  sinks: t('She sinks', '沉没'),
  capsizes: t('She capsizes', '倾覆'),
};

interface Props {
  route: string;
  rooms: readonly string[];
  flooded: string[];
  onChange: (flooded: string[]) => void;
}

export function Flooding({ route, rooms, flooded, onChange }: Props) {
  return (
    <Panel title={t('If these rooms were flooded', '假设以下舱室进水')}>
      <div className="stack">
        <div className="checks">
          {rooms.map((room) => (
            <label key={room} className="check">
              <input
                type="checkbox"
                checked={flooded.includes(room)}
                onChange={({ target }) =>
                  onChange(target.checked ? [...flooded, room] : flooded.filter((other) => other !== room))
                }
              />
              {room}
            </label>
          ))}
        </div>
        {flooded.length > 0 && <Outcome route={route} rooms={flooded} />}
      </div>
    </Panel>
  );
}

function Outcome({ route, rooms }: { route: string; rooms: string[] }) {
  const query = useCalculated<FloodingView>(`${route}/flooding`, {}, { rooms });
  return (
    <Calculated query={query}>
      {({ s, final: { fate, position }, gz }) => {
        const points = gz.map(({ angleDeg, gzM }): Point => [angleDeg, gzM]);
        return (
          <>
            <Figures
              items={[
                [t('Outcome', '结果'), fates[fate]],
                ['s', figure(s, 2)],
                [t('Draught', '吃水'), figure(position?.draughtM, 2, 'm')],
                [t('Trim', '纵倾'), figure(position?.trimM, 2, 'm')],
                [t('Heel', '横倾'), figure(position?.heelDeg, 1, '°')],
              ]}
            />
            {points.length > 1 && (
              <Plot
                name={t('Residual GZ curve', '剩余复原力臂曲线')}
                xName={t('Heel (°)', '横倾角（°）')}
                yName={t('Residual GZ (m)', '剩余 GZ（m）')}
                covering={[...points, [0, 0]]}
              >
                {({ line }) => <path className="curve" d={line(points)} />}
              </Plot>
            )}
          </>
        );
      }}
    </Calculated>
  );
}
