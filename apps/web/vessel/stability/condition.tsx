import type { StabilitySection } from '#compliance';
import { figure } from '../../lib/format.js';
import { say, t } from '../../lib/words.js';
import { Figures } from '../../ui/panel.js';
import { Mark } from '../../ui/status.js';
import { Criteria, loadLineFigure } from './criteria.js';
import { GzCurve, LimitCurve } from './curves.js';
import { Strength } from './strength.js';

/** Where she floats, her curves and her margins: the same for a recorded loading and for one being tried. */
export function Condition({ stability }: { stability: StabilitySection }) {
  const { obstacle, indicative, limitingKg, criteria } = stability;
  const notice = obstacle && (
    <p className="notice unknown">
      <Mark status="unknown" /> {say(obstacle)}{' '}
      {indicative && (
        <strong>
          {t(
            'These figures are from the nearest tables, and only indicative.',
            '以下数值按最接近的数据表求得，仅供参考。',
          )}
        </strong>
      )}
    </p>
  );
  if (obstacle && !indicative) {
    return (
      <div className="stack">
        {notice}
        <Sums stability={stability} />
      </div>
    );
  }
  const governing = criteria.find(({ id }) => id === limitingKg?.governedBy);
  const about = indicative ? '≈ ' : '';
  return (
    <div className="stack">
      {notice}
      <Figures
        items={[
          ['GM', about + figure(stability.gmM, 2, 'm')],
          [t('Displacement', '排水量'), figure(stability.displacementT, 0, 't')],
          [
            t('Draught aft, forward', '艉、艏吃水'),
            `${about}${figure(stability.draughtAftM, 2)}, ${figure(stability.draughtForwardM, 2, 'm')}`,
          ],
          ...loadLineFigure(stability),
          [t('Trim (+ by the head)', '纵倾（艏倾为正）'), about + figure(stability.trimM, 2, 'm')],
          [t('List (+ to starboard)', '横倾（右倾为正）'), figure(stability.listDeg, 1, '°')],
          [t('KG, corrected', '修正后 KG'), figure(stability.kgFluidM, 2, 'm')],
          [
            `${t('Highest KG', '许用 KG')}${governing ? ` (${say(governing.name)})` : ''}`,
            figure(limitingKg?.kgFluidM, 2, 'm'),
          ],
        ]}
      />
      <div className="columns">
        <div className="stack">
          <GzCurve stability={stability} />
          <LimitCurve stability={stability} />
        </div>
        <Criteria criteria={criteria} />
      </div>
      <Strength strength={stability.strength} />
      <p className="quiet small">
        {t('Plimsoll is not a class-approved loading instrument.', 'Plimsoll 并非经船级社认可的装载仪。')}
      </p>
    </div>
  );
}

/** What is known of a ship that cannot be floated. */
const Sums = ({ stability: { total, loadLine } }: { stability: StabilitySection }) =>
  total && (
    <Figures
      items={[
        [t('Displacement', '排水量'), figure(total.massT, 0, 't')],
        ['LCG', figure(total.lcgM, 2, 'm')],
        ['TCG', figure(total.tcgM, 2, 'm')],
        ['KG', figure(total.vcgM, 2, 'm')],
        ...loadLineFigure({ loadLine }),
      ]}
    />
  );
