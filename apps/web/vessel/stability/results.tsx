import type { ResultsSection } from '#compliance';
import { Act } from '../../ui/actions.js';
import { figure, timeText } from '../../lib/format.js';
import { say, t } from '../../lib/words.js';
import { Figures, Panel } from '../../ui/panel.js';
import { Mark } from '../../ui/status.js';
import { Criteria, loadLineFigure } from './criteria.js';
import { Share } from './strength.js';

/** The condition of a ship whose own loading computer stays in charge. */
export function Results({ vessel, section }: { vessel: string; section: ResultsSection }) {
  const { obstacle, results, reportedAt, reference, criteria } = section;
  const tools = (
    <Act vessel={vessel} action={{ type: 'stability.reported', data: {} }} className="">
      {t('Report new results', '报告新的计算结果')}
    </Act>
  );
  const lacking = [
    results?.shearPercent === undefined && t('shear force', '剪力'),
    results?.bendingPercent === undefined && t('bending moment', '弯矩'),
  ].filter(Boolean);
  return (
    <Panel title={t("Her loading computer's results", '装载仪计算结果')} tools={tools}>
      <div className="stack">
        {obstacle && (
          <p className="notice unknown">
            <Mark status="unknown" /> {say(obstacle)}
          </p>
        )}
        {results && (
          <>
            <Figures
              items={[
                ['GM', figure(results.gmM, 2, 'm')],
                [
                  t('Draught aft, forward', '艉、艏吃水'),
                  `${figure(results.draughtAftM, 2)}, ${figure(results.draughtForwardM, 2, 'm')}`,
                ],
                ...loadLineFigure(section),
                [t('Displacement', '排水量'), figure(results.displacementT, 0, 't')],
                [t('Shear, of its limit', '剪力占许用值'), <Share percent={results.shearPercent} />],
                [t('Bending, of its limit', '弯矩占许用值'), <Share percent={results.bendingPercent} />],
              ]}
            />
            {lacking.length > 0 && (
              <p className="notice unknown">
                {t(
                  `Hull strength was not checked: no ${lacking.join(' or ')} was reported.`,
                  `未校核总纵强度：未报告${lacking.join('和')}。`,
                )}
              </p>
            )}
            <Criteria criteria={criteria} />
            <p className="quiet small">
              {[
                t(`Reported at ${timeText(reportedAt!)}`, `报告于 ${timeText(reportedAt!)}`),
                results.instrument,
                results.harbourOnly && t('for harbour only', '仅适用于港内'),
                reference && t(`limits from ${reference}`, `限值取自 ${reference}`),
              ]
                .filter(Boolean)
                .join(' · ')}
            </p>
          </>
        )}
      </div>
    </Panel>
  );
}
