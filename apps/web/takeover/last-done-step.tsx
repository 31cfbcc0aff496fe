import { useState } from 'react';
import type { ShipReport } from '../lib/report.js';
import { label, t } from '../lib/words.js';
import { futureFault, timeOfPaper } from '../record/paper-date.js';
import { Field } from '../ui/form.js';
import { askedFor, type Made, made, StepForm, type StepProps } from './step.js';

interface Item {
  readonly type: 'drill.held' | 'service.completed' | 'bottom.inspected';
  readonly title: string;
  readonly data: object;
}

const headings = [
  ['drill.held', t('Last drills', '最近的演习')],
  ['service.completed', t('Last services and tests', '最近的检修与试验')],
  ['bottom.inspected', t('Last two bottom inspections', '最近两次船底外部检查')],
] as const;

const itemsFor = (report: ShipReport): Item[] => [
  ...askedFor<{ kind?: string; name?: string }>(report, 'drill.held').flatMap((data): Item[] =>
    data.kind ? [{ type: 'drill.held', title: data.name ?? label(data.kind, 'kind'), data }] : [],
  ),
  ...askedFor<{ service?: string; unit?: string }>(report, 'service.completed').flatMap((data): Item[] =>
    data.service
      ? [
          {
            type: 'service.completed',
            title: [label(data.service, 'service'), data.unit].filter(Boolean).join(' · '),
            data,
          },
        ]
      : [],
  ),
  ...(askedFor(report, 'bottom.inspected').length > 0
    ? ([
        [t('Last in dry dock', '最近一次坞内检查'), false],
        [t('In dry dock before that', '再前一次坞内检查'), false],
        [t('Last in the water, if any', '最近一次水下检查（如有）'), true],
      ] as const)
    : []
  ).map(([title, inWater]): Item => ({ type: 'bottom.inspected', title, data: { inWater } })),
];

export function LastDoneStep(props: StepProps) {
  const [now] = useState(Date.now);
  const [items] = useState(() => itemsFor(props.report));
  const [days, setDays] = useState<Readonly<Record<number, string>>>({});
  const entries = items.map(({ type, data }, index): Made | undefined => {
    const day = days[index];
    if (!day) return undefined;
    const entry = made(
      type,
      timeOfPaper(day, props.report, now),
      type === 'drill.held' ? data : { ...data, completedOn: day },
    );
    const message = futureFault(day);
    return message ? { ...entry, faults: [{ field: 'completedOn', message }] } : entry;
  });
  return (
    <StepForm {...props} entries={entries.filter((entry) => entry !== undefined)}>
      {() => (
        <>
          <p className="quiet">
            {items.length > 0
              ? t(
                  'The day on which each was last done. Leave blank what you do not know.',
                  '请填写各项最近一次完成的日期。不清楚的可留空。',
                )
              : t('Nothing is missing here.', '此处没有缺项。')}
          </p>
          {headings.map(
            ([type, heading]) =>
              items.some((item) => item.type === type) && (
                <section key={type}>
                  <h3>{heading}</h3>
                  <div className="beside">
                    {items.map(
                      (item, index) =>
                        item.type === type && (
                          <Field key={index} label={item.title} fault={entries[index]?.faults[0]?.message}>
                            <input
                              type="date"
                              value={days[index] ?? ''}
                              onChange={({ target }) => setDays({ ...days, [index]: target.value })}
                            />
                          </Field>
                        ),
                    )}
                  </div>
                </section>
              ),
          )}
        </>
      )}
    </StepForm>
  );
}
