import { useState } from 'react';
import { t } from '../lib/words.js';
import { shapeOf, useDraft } from '../record/draft.js';
import { OneField } from '../record/one-field.js';
import { futureFault, timeOfPaper } from '../record/paper-date.js';
import { SchemaFields } from '../record/schema-fields.js';
import { useTimeField } from '../record/time-field.js';
import { Field } from '../ui/form.js';
import { Choices } from '../ui/panel.js';
import { isFilled, made, StepForm, type StepProps } from './step.js';

const NOTE = [
  'bdn',
  'massT',
  'sulphurPercent',
  'fuelType',
  'port',
  'product',
  'densityKgM3',
  'flashpointC',
  'flashpointAtLeast70C',
  'supplier',
  'declarationSigned',
  'sampleSeal',
];

/** Where she is and what she burns. Her consumption shows the fuel in use, so that no changeover need be invented. */
export function TodayStep(props: StepProps) {
  const { report } = props;
  const [openedAt] = useState(Date.now);
  const now = new Date(openedAt).toISOString();
  const [type, setType] = useState<'voyage.arrived' | 'voyage.departed'>('voyage.arrived');
  const [port, setPort] = useState('');
  const since = useTimeField(report, openedAt);
  const fix = useDraft('position.reported');
  const note = useDraft('fuel.delivered');
  const [deliveredOn, setDeliveredOn] = useState('');
  const [masses, setMasses] = useState({ 'fuel.consumed': '', 'fuel.sounded': '' });

  const atSea = type === 'voyage.departed';
  const fixed = atSea && isFilled(fix.typed as object);
  const fuelled = isFilled({ ...(note.typed as object), ...masses, deliveredOn });
  const dayFault = fuelled ? (deliveredOn ? futureFault(deliveredOn) : t('is required', '必填')) : undefined;
  const call = port ? [made(type, since.occurredAt, { port })] : [];
  const quantities = (['fuel.consumed', 'fuel.sounded'] as const).flatMap((one) =>
    masses[one] ? made(one, now, { bdn: note.data.bdn, massT: masses[one] }) : [],
  );
  const entries = [
    ...(fuelled
      ? [made('fuel.delivered', timeOfPaper(deliveredOn, report, openedAt), note.typed as object)]
      : []),
    ...call,
    ...(fixed ? [made('position.reported', now, fix.typed as object)] : []),
    ...quantities,
  ];
  const mass = (one: keyof typeof masses, title: string, showFaults: boolean) => (
    <OneField
      type={one}
      name="massT"
      title={title}
      shape={shapeOf(one).properties!.massT!}
      required={false}
      value={masses[one]}
      fault={
        showFaults
          ? quantities.find((entry) => entry.type === one)?.faults.find(({ field }) => field === 'massT')
              ?.message
          : undefined
      }
      onChange={(value) => setMasses({ ...masses, [one]: value })}
    />
  );
  return (
    <StepForm {...props} entries={entries} held={!!dayFault || since.doubted}>
      {(showFaults) => (
        <>
          <section className="stack" aria-label={t('Where she is', '当前位置')}>
            <div className="row">
              <Choices
                name={t('Where she is', '当前位置')}
                value={type}
                onChange={setType}
                options={[
                  ['voyage.arrived', t('She is in port', '在港')],
                  ['voyage.departed', t('She is at sea', '航行中')],
                ]}
              />
            </div>
            <div className="fields">
              <OneField
                type={type}
                name="port"
                title={atSea ? t('Sailed from', '出发港') : t('Arrived at', '抵达港')}
                shape={shapeOf(type).properties!.port!}
                required={false}
                value={port}
                fault={showFaults ? call[0]?.faults[0]?.message : undefined}
                onChange={setPort}
              />
            </div>
            {since.field}
            {atSea && <h3>{t('Her position now', '当前船位')}</h3>}
            {atSea && (
              <SchemaFields
                draft={fix}
                only={['lat', 'lon', 'courseDeg', 'speedKn']}
                showFaults={showFaults && fixed}
              />
            )}
          </section>
          <section className="stack item" aria-label={t('The fuel in use', '在用燃油')}>
            <h3>{t('The fuel in use, from its delivery note', '在用燃油（按燃油交付单填写）')}</h3>
            <div className="fields">
              <Field label={t('Bunkered on', '加装日期')} fault={showFaults ? dayFault : undefined}>
                <input
                  type="date"
                  value={deliveredOn}
                  onChange={({ target }) => setDeliveredOn(target.value)}
                />
              </Field>
              {mass('fuel.consumed', t('Burnt in the last day (t)', '最近一天消耗（吨）'), showFaults)}
              {mass('fuel.sounded', t('Left on board (t)', '现存量（吨）'), showFaults)}
            </div>
            <SchemaFields draft={note} only={NOTE} showFaults={showFaults && fuelled} />
          </section>
        </>
      )}
    </StepForm>
  );
}
