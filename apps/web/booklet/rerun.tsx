import { useQuery } from '@tanstack/react-query';
import { useId, useState } from 'react';
import type { DataOf } from '#events';
import { type ApiError, call, FIXED } from '../lib/api.js';
import { figure } from '../lib/format.js';
import type { ShipReport } from '../lib/report.js';
import { messageOf, say, t } from '../lib/words.js';
import { Field, Options, textIn } from '../ui/form.js';
import { Loaded } from '../ui/states.js';
import { Mark } from '../ui/status.js';
import { Table } from '../ui/table.js';
import { conditionOf, type TestCondition, TOTALS, type Totals } from './typed-condition.js';

export interface Props {
  vessel: string;
  booklet: DataOf<'booklet.approved'>;
  /** Where the user said that the booklet measures from. */
  origin?: string;
}

/** Floats her in one of the booklet's own conditions, from the files or as typed, and compares the results. */
export function Rerun({ vessel, booklet, origin }: Props) {
  const { testConditions = [] } = booklet;
  const [name, setName] = useState(testConditions[0]?.name ?? '');
  const [totals, setTotals] = useState<Totals>();
  const listed = testConditions.find((each) => each.name === name);
  const condition = listed ?? (totals && conditionOf(booklet, origin, totals));
  return (
    <>
      <h3>{t("Rerun one of the booklet's own conditions", '重算手册中的一个工况')}</h3>
      {testConditions.length > 0 && (
        <div className="fields">
          <Field label={t('Condition', '工况')}>
            <select value={name} onChange={({ target }) => setName(target.value)}>
              <Options
                of={[
                  ...testConditions.map((each) => [each.name, each.name] as const),
                  ['', t('Another…', '其他…')],
                ]}
              />
            </select>
          </Field>
        </div>
      )}
      {!listed && (
        <form
          className="stack"
          onSubmit={(event) => {
            event.preventDefault();
            const values = new FormData(event.currentTarget);
            const typed = Object.keys(TOTALS).map((field) => [field, Number(textIn(values, field))]);
            setTotals(Object.fromEntries(typed) as Totals);
          }}
        >
          <p className="quiet">
            {t(
              'Copy these from the summary of a condition that has some trim. A wrong origin, sign or table then shows.',
              '请从某个有纵倾的工况的汇总页抄录以下数值。原点、正负号或数据表如有错误，即可显现。',
            )}
          </p>
          <div className="fields">
            {Object.entries(TOTALS).map(([field, title]) => (
              <Field
                key={field}
                label={field === 'lcg' && origin ? t('LCG, as printed (m)', 'LCG，照手册填写（m）') : title}
              >
                <input name={field} type="number" step="any" required />
              </Field>
            ))}
          </div>
          <div className="row">
            <button>{t('Rerun it', '重算')}</button>
          </div>
        </form>
      )}
      {condition && <Comparison {...{ vessel, booklet, condition }} />}
    </>
  );
}

function Comparison({ vessel, booklet, condition }: Props & { condition: TestCondition }) {
  const { loading, approvedFigures: printed } = condition;
  // The greatest tables stay behind, unless the condition needs them.
  const tanks = loading.tanks ? booklet.tanks : undefined;
  const events = [
    {
      type: 'booklet.approved',
      data: { ...booklet, tanks, strength: undefined, testConditions: [condition] },
    },
    { type: 'loading.recorded', data: loading },
  ];
  const query = useQuery<ShipReport, ApiError>({
    queryKey: [FIXED, useId(), events],
    queryFn: () => call('POST', `/vessels/${vessel}/what-if`, { events }),
    gcTime: 0,
  });
  return (
    <Loaded query={query}>
      {({ stability, findings }) => {
        const verdict = findings.find(
          ({ rule, subject }) => rule === 'stability.test-condition' && subject === condition.name,
        );
        const rows = [
          [t('Draught amidships', '船中吃水'), printed.draughtM, stability?.draughtM],
          [t('Trim (+ by the head)', '纵倾（艏倾为正）'), printed.trimM, stability?.trimM],
          ['GM', printed.gmM, stability?.gmM],
        ] as const;
        const status = verdict?.status ?? 'unknown';
        return (
          <>
            <p className={`notice ${status}`} role="status">
              <Mark status={status} />{' '}
              {stability?.obstacle
                ? say(stability.obstacle)
                : status === 'due'
                  ? t(
                      'The results differ from the booklet. Check the origin, the sign of trim and the curves before you import it.',
                      '重算结果与手册不符。导入前请核对原点、纵倾正负号和各曲线。',
                    )
                  : verdict && messageOf(verdict)}
            </p>
            <Table
              name={t('The rerun against the booklet', '重算结果与手册对照')}
              rows={rows}
              columns={[
                ['', ([title]) => title],
                [t('Booklet', '手册'), ([, wanted]) => figure(wanted, 3, 'm'), 'number'],
                [t('Rerun', '重算'), ([, , got]) => figure(got, 3, 'm'), 'number'],
                [
                  t('Difference', '差值'),
                  ([, wanted, got]) =>
                    figure(got === undefined || wanted === undefined ? null : got - wanted, 3, 'm'),
                  'number',
                ],
              ]}
            />
          </>
        );
      }}
    </Loaded>
  );
}
