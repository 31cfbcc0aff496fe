import { useState } from 'react';
import { type EventType, isEventType, valueInWords } from '#events';
import { timeText } from '../lib/format.js';
import { label, language, t } from '../lib/words.js';
import './event-data.css';
import { type Column, Table } from './table.js';

/** A hull has 50,000 triangles. The export has them all. */
const ROWS_SHOWN = 200;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isShort = (list: readonly unknown[]) => list.length <= 4 && !list.some(isObject);

function valueText(type: EventType, name: string, value: unknown): string {
  if (value === undefined) return '';
  if (Array.isArray(value)) {
    return value.length > ROWS_SHOWN
      ? t(`${value.length} rows`, `${value.length} 项`)
      : value.map((each) => valueText(type, name, each)).join(value.some(isObject) ? '; ' : ', ');
  }
  if (!isObject(value))
    return name === 'occurredAt' ? timeText(value as string) : valueInWords(type, name, value, language);
  return Object.entries(value)
    .map(([key, inner]) => `${label(key, type)} ${valueText(type, key, inner)}`)
    .join(', ');
}

function Rows({ type, name, list }: { type: EventType; name: string; list: readonly unknown[] }) {
  const rows = list.slice(0, ROWS_SHOWN);
  const more = list.length - rows.length;
  const fields = [
    ...new Set(rows.flatMap((row) => (isObject(row) && !Array.isArray(row) ? Object.keys(row) : []))),
  ];
  const columns = fields.map((field): Column<unknown> => {
    const cell = (row: unknown) => (row as Record<string, unknown>)[field];
    const isNumber = rows.some((row) => typeof cell(row) === 'number');
    return [label(field, type), (row) => valueText(type, field, cell(row)), isNumber ? 'number' : undefined];
  });
  return (
    <>
      {fields.length > 0 ? (
        <Table name={label(name, type)} rows={rows} columns={columns} />
      ) : (
        <p>{valueText(type, name, rows)}</p>
      )}
      {more > 0 && (
        <p className="quiet">{t(`${more} more are in the export.`, `另有 ${more} 项，见导出文件。`)}</p>
      )}
    </>
  );
}

/** Drawn only once it is opened, since a page of the log may hold many long ones. */
function List(props: { type: EventType; name: string; list: readonly unknown[] }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {label(props.name, props.type)} ({props.list.length})
      </summary>
      {isOpen && <Rows {...props} />}
    </details>
  );
}

/** An object's fields stand beside the others, so that its lists open too. */
const fieldsOf = (data: object): [string, unknown][] =>
  Object.entries(data).flatMap(([name, value]): [string, unknown][] =>
    isObject(value) && !Array.isArray(value) && Object.values(value).some(isObject)
      ? fieldsOf(value)
      : value === undefined
        ? []
        : [[name, value]],
  );

/** An event's data in words. Its lists open in place. */
export function Data({ type, data }: { type: string; data: object }) {
  if (!isEventType(type)) return null;
  return (
    <div className="data">
      {fieldsOf(data).map(([name, value], place) =>
        Array.isArray(value) && !isShort(value) ? (
          <List key={place} type={type} name={name} list={value} />
        ) : (
          <span key={place}>
            <span className="quiet">{label(name, type)}</span>{' '}
            {valueText(type, name, value) || t('none', '无')}
          </span>
        ),
      )}
    </div>
  );
}
