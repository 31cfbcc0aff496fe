import type { ReactNode } from 'react';
import type { EventType } from '#events';
import type { ShipReport } from '../lib/report.js';
import { t } from '../lib/words.js';
import { checked } from '../record/draft.js';
import { EntryForm } from '../record/entry-form.js';
import type { Filed } from '../record/use-file.js';

export interface StepProps {
  report: ShipReport;
  onDone: () => void;
}

/** An entry that a step would make, and what is wrong with it. */
export interface Made extends Omit<Filed, 'vessel'> {
  readonly data: Readonly<Record<string, unknown>>;
  readonly faults: readonly { readonly field: string; readonly message: string }[];
}

export const made = (type: EventType, occurredAt: string, typed: object): Made => ({
  type,
  occurredAt,
  ...checked(type, typed),
});

export const isFilled = (typed: object = {}) =>
  Object.values(typed).some((value) => value !== undefined && value !== '');

/** What her findings ask for, of one type: the rules decide what a step lists. */
export const askedFor = <Data,>({ findings }: ShipReport, type: EventType): Data[] => [
  ...new Map(
    findings
      .filter(({ status }) => status === 'unknown')
      .flatMap(({ actions }) => actions.filter((action) => action.type === type))
      .map(({ data }) => [JSON.stringify(data), data as Data]),
  ).values(),
];

interface Props extends StepProps {
  entries: readonly Made[];
  /** Something besides the entries' own faults is wrong. */
  held?: boolean;
  children: (showFaults: boolean) => ReactNode;
}

/** Saves what is filled in. What is left blank stays unknown. */
export function StepForm({ report: { vessel }, entries, held, onDone, children }: Props) {
  const sound = !held && entries.every(({ faults }) => faults.length === 0);
  return (
    <EntryForm
      event={sound ? entries.map((entry) => ({ ...entry, vessel })) : undefined}
      submit={entries.length > 0 || held ? t('Save and go on', '保存并继续') : t('Go on', '继续')}
      onSaved={onDone}
    >
      {children}
    </EntryForm>
  );
}
