import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ExchangeCheck, StabilitySection } from '#compliance';
import { type ApiError, call } from '../../lib/api.js';
import { figure, NONE } from '../../lib/format.js';
import { messageOf, t } from '../../lib/words.js';
import { Field, Options, textIn } from '../../ui/form.js';
import { Panel } from '../../ui/panel.js';
import { Trouble } from '../../ui/states.js';
import { Mark } from '../../ui/status.js';
import { type Column, Table } from '../../ui/table.js';
import { Share } from './strength.js';

interface Step {
  readonly tanks: readonly { tank: string; toPercent: number }[];
}

/** A tank that is already in the last step starts a new one: it cannot end one step at two levels. */
function withPumping(steps: readonly Step[], pumped: Step['tanks'][number], isTogether: boolean): Step[] {
  const last = steps.at(-1);
  return isTogether && last && !last.tanks.some(({ tank }) => tank === pumped.tank)
    ? [...steps.slice(0, -1), { tanks: [...last.tanks, pumped] }]
    : [...steps, { tanks: [pumped] }];
}

interface Props {
  vessel: string;
  stability: StabilitySection;
  onClose: () => void;
}

/** Tries a sequence of pumping on her present condition as it is built up. Nothing is stored. */
export function BallastExchange({ vessel, stability, onClose }: Props) {
  const [steps, setSteps] = useState<readonly Step[]>([]);
  const { data, error } = useQuery<ExchangeCheck, ApiError>({
    queryKey: ['ballast-exchange', vessel, stability.changedAt, steps],
    queryFn: () => call('POST', `/vessels/${vessel}/stability/ballast-exchange`, { steps }),
    enabled: steps.length > 0,
  });
  const fills = new Map(stability.tanks.map(({ tank, fillPercent }) => [tank, fillPercent]));
  const tanks = stability.bookletTanks
    .toSorted((a, b) => Number(b.contents === 'ballast-water') - Number(a.contents === 'ballast-water'))
    .map(({ tank }) => [tank, `${tank} (${figure(fills.get(tank) ?? 0, 0, '%')})`] as const);
  const rows = steps.map((step, at) => ({ ...step, at, judged: data?.steps[at] }));
  type Row = (typeof rows)[number];
  const strength: Column<Row>[] = [
    [t('Shear', '剪力'), ({ judged }) => <Share percent={judged?.shearPercent} />, 'number'],
    [t('Bending', '弯矩'), ({ judged }) => <Share percent={judged?.bendingPercent} />, 'number'],
  ];
  return (
    <Panel
      title={t('Check a ballast exchange', '校核压载水置换')}
      tools={<button onClick={onClose}>{t('Close', '关闭')}</button>}
    >
      <div className="stack">
        <form
          className="stack"
          onSubmit={(event) => {
            event.preventDefault();
            const values = new FormData(event.currentTarget, event.nativeEvent.submitter);
            const pumped = { tank: textIn(values, 'tank'), toPercent: Number(textIn(values, 'percent')) };
            setSteps(withPumping(steps, pumped, values.has('together')));
          }}
        >
          <div className="fields">
            <Field label={t('Tank (as it is now)', '液舱（当前装载率）')}>
              <select name="tank">
                <Options of={tanks} />
              </select>
            </Field>
            <Field label={t('Pump it to (%)', '泵至装载率（%）')}>
              <input name="percent" type="number" min={0} max={100} step="any" defaultValue={0} required />
            </Field>
          </div>
          <div className="row">
            <button className="primary">{t('Add as the next step', '添加为下一步')}</button>
            <button name="together" disabled={steps.length === 0}>
              {t('Pump with the last step', '与上一步同时进行')}
            </button>
          </div>
        </form>
        <Trouble error={error} />
        {steps.length > 0 && !error && (
          <p className={`notice ${data?.status ?? ''}`} role="status">
            {data && <Mark status={data.status} />}{' '}
            {data ? messageOf(data) : t('Working it out…', '正在计算…')}
          </p>
        )}
        <Table
          name={t('Steps', '步骤')}
          rows={rows}
          columns={[
            [
              t('Step', '步骤'),
              ({ at, tanks: pumped, judged }) => (
                <div className="needs">
                  {judged && <Mark status={judged.status} />}
                  <span>
                    {at + 1}. {pumped.map(({ tank, toPercent }) => `${tank} → ${toPercent}%`).join(', ')}
                    {judged && <small className="quiet">{messageOf(judged)}</small>}
                  </span>
                </div>
              ),
            ],
            [t('Least GM', '最小 GM'), ({ judged }) => figure(judged?.leastGmM, 2, 'm'), 'number'],
            ...(stability.strength.sea ? strength : []),
            [
              t('Then aft, forward', '完成后艉、艏吃水'),
              ({ judged: { after } = {} }) =>
                after ? `${figure(after.draughtAftM, 2)}, ${figure(after.draughtForwardM, 2, 'm')}` : NONE,
              'number',
            ],
            [
              '',
              ({ at }) => (
                <button className="link" onClick={() => setSteps(steps.toSpliced(at, 1))}>
                  {t('Remove', '删除')}
                </button>
              ),
            ],
          ]}
        />
        <p className="quiet small">
          {t(
            'Each step is judged as it starts, at each quarter and as it ends. Sloshing, tank pressure and the view from the bridge are not checked. Nothing is stored.',
            '每一步在开始、每四分之一处和结束时分别校核。不校核晃荡、舱内压力和驾驶台视线。不保存任何内容。',
          )}
        </p>
      </div>
    </Panel>
  );
}
