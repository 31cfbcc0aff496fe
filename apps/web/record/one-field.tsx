import { type ChangeEvent, useState } from 'react';
import type { EventType } from '#events';
import { fromField, toField } from '../lib/format.js';
import type { ShipReport } from '../lib/report.js';
import { label, t } from '../lib/words.js';
import { Field, Options } from '../ui/form.js';
import type { Shape } from './draft.js';
import { isFigure, readFigure } from './figures.js';
import { type Choice, flagChoices, knownNames } from './known-names.js';
import { PortField } from './port-field.js';

interface Props {
  type: EventType;
  name: string;
  title: string;
  shape: Shape;
  required: boolean;
  report?: ShipReport;
  fault?: string;
  value: unknown;
  onChange: (value: string) => void;
}

const coordinateHints: Record<string, string> = {
  lat: t('Such as 51 57.0 N, or 51.95', '如 31 14.5 N 或 31.24'),
  lon: t('Such as 75 30.0 W, or −75.5', '如 121 30.0 E 或 121.5'),
};

const LONGEST_NAME = 200;

function choicesOf({ name, shape }: Props): readonly Choice[] | undefined {
  if (name === 'flag') return flagChoices();
  if (shape.type !== 'boolean') return shape.enum?.map((one) => [String(one), label(String(one), name)]);
  return [
    ['true', t('Yes', '是')],
    ['false', t('No', '否')],
  ];
}

/** One value of an event, with the control that leaves the least room for a slip. */
export function OneField(props: Props) {
  const { type, name, title, shape, required, report, fault, onChange } = props;
  const [left, setLeft] = useState(false);
  const value = String((props.value as string | number | boolean | undefined) ?? '');
  const common = {
    value,
    'aria-required': required,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => onChange(target.value),
  };
  if (shape.pattern && /^port$|Port$/.test(name)) return <PortField {...props} value={value} />;

  const choices = choicesOf(props);
  if (choices)
    return (
      <Field label={title} fault={fault}>
        <select {...common}>
          <Options of={[['', ''], ...choices]} />
        </select>
      </Field>
    );
  if (isFigure(shape)) {
    const read = value.trim() === '' ? {} : readFigure(value, name, shape.maximum);
    return (
      <Field
        label={title}
        hint={read.understood ?? coordinateHints[name]}
        fault={((left || fault) && read.fault) || fault}
      >
        <input {...common} autoComplete="off" onFocus={() => setLeft(false)} onBlur={() => setLeft(true)} />
      </Field>
    );
  }
  const known = knownNames(name, type, shape.examples, report);
  if (known.length > 0) return <NameField {...props} value={value} known={known} />;
  return (
    <Field label={title} fault={fault}>
      {shape.format === 'date-time' ? (
        <input
          type="datetime-local"
          step={1}
          defaultValue={value && toField(value)}
          onChange={({ target }) => onChange(target.value && fromField(target.value))}
        />
      ) : (
        <input
          {...common}
          type={shape.format === 'date' ? 'date' : 'text'}
          className={shape.maxLength && shape.maxLength > LONGEST_NAME ? 'prose' : undefined}
          autoComplete="off"
        />
      )}
    </Field>
  );
}

/** No name has a tab in it. */
const ANOTHER = '\t';

/** A list, with a way out for a name that is not in it yet. */
function NameField({
  title,
  value,
  known,
  required,
  fault,
  onChange,
}: Props & { value: string; known: readonly Choice[] }) {
  const [typing, setTyping] = useState(false);
  const listed = value === '' || known.some(([one]) => one === value);
  const choose = (chosen: string) => {
    setTyping(chosen === ANOTHER);
    onChange(chosen === ANOTHER ? '' : chosen);
  };
  return (
    <>
      <Field label={title} fault={typing ? undefined : fault}>
        <select
          value={typing ? ANOTHER : value}
          aria-required={required}
          onChange={({ target }) => choose(target.value)}
        >
          <Options
            of={[
              ['', ''],
              ...(listed || typing ? [] : [[value, value] as const]),
              ...known,
              [ANOTHER, t('Another…', '其他…')],
            ]}
          />
        </select>
      </Field>
      {typing && (
        <Field label={t('Its name', '名称')} fault={fault}>
          <input autoFocus value={value} onChange={({ target }) => onChange(target.value)} />
        </Field>
      )}
    </>
  );
}
