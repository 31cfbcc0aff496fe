import type { EventType } from '#events';
import { timeText } from '../lib/format.js';
import type { ShipFinding, ShipReport } from '../lib/report.js';
import { t } from '../lib/words.js';
import { Act, type Action } from '../ui/actions.js';
import { Panel } from '../ui/panel.js';
import { Trouble } from '../ui/states.js';
import { Mark, worstFirst } from '../ui/status.js';
import { useLatest } from './latest.js';
import { useTap } from './tap.js';

interface Step {
  readonly title: string;
  /** The entries that do it. The first is offered, unless a finding asks for another. */
  readonly types: readonly [EventType, ...EventType[]];
  /** What tells it from other entries of its type. With this there is nothing to fill in, so one tap logs it. */
  readonly kind?: string;
  readonly data?: object;
}

function stepsOf({ ship, stability }: ShipReport): Step[] {
  const hasPassengers = ship.type.includes('passenger') || !!ship.passengers;
  const steps: (Step | false)[] = [
    { title: t('Steering gear', '操舵装置'), types: ['drill.held'], kind: 'steering-gear-test' },
    {
      title: t('Loading', '装载'),
      // With no booklet on record, the figures come from her loading computer.
      types: stability
        ? ['loading.recorded', 'stability.reported']
        : ['stability.reported', 'loading.recorded'],
      data: stability?.loading ?? undefined,
    },
    hasPassengers && { title: t('Passengers', '旅客'), types: ['passengers.embarked'] },
    { title: t('Forecast', '气象预报'), types: ['forecast.received'] },
  ];
  return steps.filter((step) => step !== false);
}

const isOf = ({ types, kind }: Step, { type, data }: Action) =>
  types.some((one) => one === type) && (!kind || ('kind' in data && data.kind === kind));

/** What is done before each sailing. A step is marked by the findings that its entry would settle. */
export function Steps({ report, troubles }: { report: ShipReport; troubles?: readonly ShipFinding[] }) {
  const { vessel, ship } = report;
  const { tap, error } = useTap(vessel);
  const steps = stepsOf(report);
  const inThisPort = useLatest(vessel, { type: steps.flatMap(({ types }) => types) }).filter(
    ({ at }) => at > (ship.voyage.departure?.at ?? -Infinity),
  );
  return (
    <Panel title={t('Tests and reports', '试验与报告')}>
      <Trouble error={error} />
      <ul className="list steps">
        {steps.map((step) => {
          const {
            title,
            types: [type],
            kind,
            data = {},
          } = step;
          const last = inThisPort.find((entry) => isOf(step, entry));
          const [worst] =
            troubles?.filter(({ actions }) => actions.some((one) => isOf(step, one))).sort(worstFirst) ?? [];
          const asked = worst?.actions.filter((one) => isOf(step, one)) ?? [];
          const action = asked.some((one) => one.type === type)
            ? { type, data }
            : (asked[0] ?? { type, data });
          const status = worst?.status ?? (troubles && last ? 'ok' : undefined);
          return (
            <li key={title}>
              <span>{status && <Mark status={status} />}</span>
              <div>
                <strong>{title}</strong>
                {last && (
                  <p className="quiet small">
                    {t('Logged for', '记录时间')} {timeText(last.at)}
                  </p>
                )}
              </div>
              {kind ? (
                <button onClick={() => tap(type, { kind })}>{t('Tested just now', '刚已试验')}</button>
              ) : (
                <Act vessel={vessel} action={action} className="">
                  {t(`Log the ${title.toLowerCase()}`, `记录${title}`)}
                </Act>
              )}
            </li>
          );
        })}
      </ul>
    </Panel>
  );
}
