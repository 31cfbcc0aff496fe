import { useState } from 'react';
import { label, t } from '../lib/words.js';
import { checked, shapeOf, useDraft } from '../record/draft.js';
import { EntryForm } from '../record/entry-form.js';
import { knownNames } from '../record/known-names.js';
import type { EntryProps } from '../record/new-entry.js';
import { OneField } from '../record/one-field.js';
import { SchemaFields } from '../record/schema-fields.js';
import { useTimeField } from '../record/time-field.js';
import { figure } from '../lib/format.js';
import { Field, Options } from '../ui/form.js';

/** `fuel` is a field of the event and its value, such as `bdn RTM-104` or `grade vlsfo`. */
interface Row {
  readonly fuel: string;
  readonly consumer?: string;
  readonly burnt?: string;
  readonly remaining?: string;
}

const fieldsOf = shapeOf('fuel.consumed').properties!;

function entriesOfRow({ fuel, consumer, burnt, remaining }: Row) {
  const [field, ...words] = fuel.split(' ');
  const which = field ? { [field]: words.join(' ') } : {};
  const entry = (type: 'fuel.consumed' | 'fuel.sounded', massT?: string, more = {}) =>
    massT?.trim() ? { type, ...checked(type, { ...which, ...more, massT }) } : undefined;
  return { burnt: entry('fuel.consumed', burnt, { consumer }), remaining: entry('fuel.sounded', remaining) };
}

/** Position, distance and time of arrival, and each fuel's consumption and remainder, all at one instant. */
export function NoonReport({ report, onSaved }: EntryProps) {
  const { vessel, fuel } = report;
  const [openedAt] = useState(Date.now);
  const time = useTimeField(report, openedAt);
  const position = useDraft('position.reported');
  const [rows, setRows] = useState<Row[]>(() =>
    fuel?.onBoard.length ? fuel.onBoard.map(({ bdn }) => ({ fuel: `bdn ${bdn}` })) : [{ fuel: '' }],
  );
  const fuels = [
    ...knownNames('bdn', 'fuel.consumed', [], report).map(([bdn, title]) => [`bdn ${bdn}`, title] as const),
    ...['grade', 'fuelType'].flatMap((field) =>
      fieldsOf[field]!.enum!.map((one) => [`${field} ${one}`, label(String(one), field)] as const),
    ),
  ];
  const read = rows.map(entriesOfRow);
  // What remains is what is left after the burning, so it is logged last.
  const entries = [position, ...read.map(({ burnt }) => burnt), ...read.map(({ remaining }) => remaining)]
    .filter((entry) => entry !== undefined)
    .map(({ type, data }) => ({ vessel, type, occurredAt: time.occurredAt, data }));
  return (
    <EntryForm event={time.doubted ? undefined : entries} onSaved={onSaved}>
      {(showFaults) => (
        <>
          {time.field}
          <SchemaFields draft={position} report={report} showFaults={showFaults} />
          {rows.map((row, index) => {
            const set = (change: Partial<Row>) => setRows(rows.with(index, { ...row, ...change }));
            const faultIn = (part: 'burnt' | 'remaining', field: string) =>
              showFaults
                ? read[index]![part]?.faults.find((fault) => fault.field === field)?.message
                : undefined;
            const reckonedT = fuel?.onBoard.find(({ bdn }) => row.fuel === `bdn ${bdn}`)?.remainingT;
            const field = (name: string) => ({
              type: 'fuel.consumed' as const,
              name,
              shape: fieldsOf[name]!,
              required: false,
            });
            return (
              <fieldset key={index} className="fuel-row">
                <legend>
                  {t(`Fuel ${index + 1}`, `燃油 ${index + 1}`)}
                  {reckonedT !== undefined &&
                    t(
                      `: ${figure(reckonedT, 1, 't')} before this report`,
                      `：报告前存量 ${figure(reckonedT, 1, '吨')}`,
                    )}
                </legend>
                <div className="fields">
                  <Field
                    label={t('Which fuel', '燃油')}
                    fault={faultIn('remaining', 'bdn') && t('Say which fuel remains.', '请选择燃油。')}
                  >
                    <select value={row.fuel} onChange={({ target }) => set({ fuel: target.value })}>
                      <Options of={[['', ''], ...fuels]} />
                    </select>
                  </Field>
                  <OneField
                    {...field('consumer')}
                    title={t('Burnt by (blank for all)', '耗油设备（不填为全船）')}
                    value={row.consumer}
                    onChange={(consumer) => set({ consumer })}
                  />
                  <OneField
                    {...field('massT')}
                    title={t('Burnt (t)', '消耗（吨）')}
                    value={row.burnt}
                    fault={faultIn('burnt', 'massT')}
                    onChange={(burnt) => set({ burnt })}
                  />
                  <OneField
                    {...field('massT')}
                    title={t('Remaining (t)', '存量（吨）')}
                    value={row.remaining}
                    fault={faultIn('remaining', 'massT')}
                    onChange={(remaining) => set({ remaining })}
                  />
                </div>
              </fieldset>
            );
          })}
          <div>
            <button type="button" onClick={() => setRows([...rows, { fuel: '' }])}>
              {t('Add a fuel or a consumer', '添加燃油或耗油设备')}
            </button>
          </div>
        </>
      )}
    </EntryForm>
  );
}
