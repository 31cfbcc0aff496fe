import type { ReactNode } from 'react';
import { Empty } from './states.js';

export type Column<Row> = readonly [heading: string, cell: (row: Row) => ReactNode, className?: string];

/** Scrolls sideways on a phone, and can be reached by keyboard to do so. */
export function Table<Row>({
  name,
  rows,
  columns,
  empty,
}: {
  name: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  empty?: string;
}) {
  if (rows.length === 0) return empty ? <Empty title={empty} /> : null;
  return (
    <div className="scroll" tabIndex={0} role="group" aria-label={name}>
      <table>
        <thead>
          <tr>
            {columns.map(([heading, , className], index) =>
              heading ? (
                <th key={index} className={className}>
                  {heading}
                </th>
              ) : (
                <td key={index} />
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {columns.map(([, cell, className], column) => (
                <td key={column} className={className}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
