import { useState } from 'react';
import { subjectLabel } from '#events';
import { useRules } from '../lib/report.js';
import { label, say, t } from '../lib/words.js';
import { Field, Options } from '../ui/form.js';
import { Choices } from '../ui/panel.js';
import { EntryForm } from './entry-form.js';
import type { EntryProps } from './new-entry.js';

interface Scope {
  readonly topic?: string;
  readonly rule?: string;
  readonly subject?: string;
}

function useScopeTitle() {
  const { topics, titleOf, subjectOf } = useRules();
  return ({ topic, rule, subject }: Scope) =>
    [
      rule
        ? titleOf(rule)
        : t('The whole topic: ', '整个主题：') + (topics.find(({ id }) => id === topic)?.title ?? topic),
      subject && (rule ? subjectOf({ rule, subject }) : say(subjectLabel(subject))),
    ]
      .filter(Boolean)
      .join(' · ');
}

export const asideKinds = (['handled-elsewhere', 'not-applicable'] as const).map(
  (one) => [one, label(one)] as const,
);

export const ASIDE_MEANS = t(
  'Plimsoll then stops asking for it, and shows it as not checked here, to an inspector too. What is due or in breach still shows.',
  '此后系统不再索要相关记录，并标明“不在本系统核查”，检查官亦可看到。待办和违规事项仍会显示。',
);

/** Sets a finding aside, or its whole rule or topic. */
export function SetAsideForm({ report, data, onSaved }: EntryProps) {
  const {
    as: suggested = 'handled-elsewhere',
    reason: given = '',
    ...asked
  } = data as Scope & { as?: string; reason?: string };
  const [occurredAt] = useState(() => new Date().toISOString());
  const [as, setAs] = useState(suggested);
  const [reason, setReason] = useState(given);
  const [chosen, setChosen] = useState(0);
  const titleOf = useScopeTitle();
  const topic = report.findings.find(({ rule }) => rule === asked.rule)?.topic;
  const scopes: Scope[] = [
    asked,
    ...(asked.rule && asked.subject ? [{ rule: asked.rule }] : []),
    ...(topic ? [{ topic }] : []),
  ];
  const event = {
    vessel: report.vessel,
    type: 'rule.set-aside',
    occurredAt,
    data: { ...scopes[chosen], as, reason },
  };
  return (
    <EntryForm event={event} onSaved={onSaved}>
      {() => (
        <>
          <p className="quiet">{ASIDE_MEANS}</p>
          <Field label={t('What is set aside', '范围')}>
            <select value={chosen} onChange={({ target }) => setChosen(Number(target.value))}>
              <Options of={scopes.map((scope, index) => [String(index), titleOf(scope)])} />
            </select>
          </Field>
          <Choices name={label('as')} value={as} onChange={setAs} options={asideKinds} />
          <Field
            label={label('reason')}
            hint={t('Where it is kept, or why it does not apply.', '在何处管理，或为何不适用。')}
          >
            <input
              required
              maxLength={2000}
              value={reason}
              onChange={({ target }) => setReason(target.value)}
            />
          </Field>
        </>
      )}
    </EntryForm>
  );
}

export function ResumeForm({ report: { vessel }, data = {}, onSaved }: EntryProps) {
  const [occurredAt] = useState(() => new Date().toISOString());
  const titleOf = useScopeTitle();
  const scope = Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
  return (
    <EntryForm event={{ vessel, type: 'rule.resumed', occurredAt, data: scope }} onSaved={onSaved}>
      {() => <p className="lead">{titleOf(scope)}</p>}
    </EntryForm>
  );
}
