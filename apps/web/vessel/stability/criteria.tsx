import type { ReactNode } from 'react';
import type { StabilitySection } from '#compliance';
import { figure, NONE } from '../../lib/format.js';
import { label, say, t } from '../../lib/words.js';
import { Mark } from '../../ui/status.js';
import { Table } from '../../ui/table.js';

const DIGITS = { m: 2, 'm·rad': 3, '°': 1, '': 2 };

export const Criteria = ({ criteria }: Pick<StabilitySection, 'criteria'>) => (
  <Table
    name={t('Criteria', '稳性衡准')}
    rows={criteria}
    columns={[
      [
        t('Criterion', '衡准'),
        ({ name, met, citation, advisory }) => (
          <div className="needs">
            <Mark status={met === null ? 'unknown' : met ? 'ok' : advisory ? 'due' : 'breach'} />
            <span>
              {say(name)}
              <small className="quiet">{citation}</small>
            </span>
          </div>
        ),
      ],
      [t('Actual', '实际值'), ({ actual, unit }) => figure(actual, DIGITS[unit], unit), 'number'],
      [
        t('Limit', '限值'),
        ({ limit, bound, unit }) =>
          limit === null ? NONE : `${bound === 'least' ? '≥' : '≤'} ${figure(limit, DIGITS[unit])}`,
        'number',
      ],
      [t('Margin', '裕度'), ({ margin, unit }) => figure(margin, DIGITS[unit]), 'number'],
    ]}
  />
);

/** Her draught against the mark in force, as one of a list of figures. */
export function loadLineFigure({ loadLine }: Pick<StabilitySection, 'loadLine'>): [string, ReactNode][] {
  if (!loadLine) return [];
  const { mark, draughtM, limitM, atLeast, doubtM = 0 } = loadLine;
  const value = (
    <>
      {(atLeast || draughtM - doubtM > limitM + 0.0005) && (
        <Mark status="breach" name={t('Under water', '已淹没')} />
      )}{' '}
      {atLeast && '> '}
      {figure(draughtM, 2)}, {figure(limitM, 2, 'm')}
    </>
  );
  return [[`${t('Amidships, load line', '船中吃水、载重线')} (${label(mark)})`, value]];
}
