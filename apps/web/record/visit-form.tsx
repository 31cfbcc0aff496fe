import { useState } from 'react';
import type { CertificateSummary } from '#compliance';
import { label, say, t } from '../lib/words.js';
import { Options } from '../ui/form.js';
import { shapeOf, useDraft } from './draft.js';
import { EntryForm } from './entry-form.js';
import type { EntryProps } from './new-entry.js';
import { OneField } from './one-field.js';
import { futureFault, timeOfPaper } from './paper-date.js';
import { ScanField, useHolderField } from './paper-fields.js';
import { SchemaFields } from './schema-fields.js';
import { bringsCertificate, entriesOfVisit, type Held, type Visit } from './visit.js';

const openWindow = ({ windows }: CertificateSummary) =>
  windows.find(({ state }) => state === 'open' || state === 'missed');

/** The survey that she came from, or what a booking covers. */
interface Asked {
  readonly certificate?: string;
  readonly survey?: string;
  readonly booked?: readonly string[];
  readonly completedOn?: string;
  readonly port?: string;
}

const nextSurveyOf = ({ nextSurveys }: CertificateSummary): Held => ({ survey: nextSurveys[0] ?? 'initial' });

/** One form for all that a surveyor did in a day. Nothing is ticked for her but what was asked for. */
export function VisitForm({ report, data, onSaved }: EntryProps) {
  const asked = (data ?? {}) as Asked;
  const papers = (report.certificates ?? []).filter(({ surveyed }) => surveyed);
  const [openedAt] = useState(Date.now);
  const booked = papers.filter(({ certificate }) => asked.booked?.includes(certificate));
  const [held, setHeld] = useState(
    () =>
      new Map<string, Held>(
        asked.certificate
          ? [[asked.certificate, { survey: asked.survey ?? '' }]]
          : booked.map((paper) => [paper.certificate, nextSurveyOf(paper)]),
      ),
  );
  const [bottom, setBottom] = useState<Visit['bottom']>();
  const [scan, setScan] = useState<File>();
  const draft = useDraft('survey.completed', { completedOn: asked.completedOn, port: asked.port });
  const company = useHolderField(report);

  const { completedOn } = draft.data;
  const future = futureFault(completedOn);
  const faults = future ? [...draft.faults, { field: 'completedOn', message: future }] : draft.faults;
  const entries = entriesOfVisit({ common: draft.typed as Visit['common'], held, bottom });
  const events = entries.map(({ type, data }) => ({
    vessel: report.vessel,
    type,
    occurredAt: timeOfPaper(completedOn, report, openedAt),
    data,
    scan,
    holder: data.certificate === 'doc' ? company.holder : undefined,
  }));

  const likely = papers.filter(
    (paper) => openWindow(paper) ?? (paper.certificate === asked.certificate || booked.includes(paper)),
  );
  const others = papers.filter((paper) => !likely.includes(paper));
  function change(certificate: string, one?: Held) {
    const next = new Map(held);
    if (one) next.set(certificate, one);
    else next.delete(certificate);
    setHeld(next);
  }
  const rows = (some: typeof papers, showFaults: boolean) =>
    some.map((paper) => (
      <SurveyRow
        key={paper.certificate}
        paper={paper}
        held={held.get(paper.certificate)}
        faults={entries.flatMap((entry) =>
          showFaults && entry.data.certificate === paper.certificate ? entry.faults : [],
        )}
        onChange={(one) => change(paper.certificate, one)}
      />
    ));
  return (
    <EntryForm event={held.size > 0 && !future ? events : undefined} onSaved={onSaved}>
      {(showFaults) => {
        const context = { draft: { ...draft, faults }, report, showFaults };
        return (
          <>
            <SchemaFields {...context} only={['completedOn', 'port', 'surveyedBy']} />
            <fieldset>
              <legend>{t('What was surveyed', '检验项目')}</legend>
              {rows(likely.length > 0 ? likely : others, showFaults)}
              <div className="visited">
                <label className="check">
                  <input
                    type="checkbox"
                    checked={!!bottom}
                    onChange={({ target }) => setBottom(target.checked ? 'dock' : undefined)}
                  />
                  {t('Her bottom', '船底外部检查')}
                </label>
                {bottom && (
                  <select
                    aria-label={t('Where', '检查方式')}
                    value={bottom}
                    onChange={({ target }) => setBottom(target.value as Visit['bottom'])}
                  >
                    <Options
                      of={[
                        ['dock', t('In dry dock', '坞内')],
                        ['afloat', t('In the water', '水下')],
                      ]}
                    />
                  </select>
                )}
              </div>
              {likely.length > 0 && others.length > 0 && (
                <details>
                  <summary>
                    {t(`${others.length} with no window open`, `另有 ${others.length} 份证书未到检验窗口`)}
                  </summary>
                  {rows(others, showFaults)}
                </details>
              )}
              {showFaults && held.size === 0 && (
                <small className="fault">{t('Tick at least one certificate.', '请至少勾选一份证书。')}</small>
              )}
            </fieldset>
            {held.has('doc') && company.field}
            <SchemaFields {...context} only={['deficiencies']} />
            <ScanField onChange={setScan} />
          </>
        );
      }}
    </EntryForm>
  );
}

interface RowProps {
  paper: CertificateSummary;
  held?: Held;
  faults: readonly { field: string; message: string }[];
  onChange: (held?: Held) => void;
}

function SurveyRow({ paper, held, faults, onChange }: RowProps) {
  const name = say(paper.name);
  const closesOn = openWindow(paper)?.closesOn;
  const kinds = shapeOf('survey.completed').properties!.survey!.enum!.map(
    (kind) => [String(kind), label(String(kind), 'survey')] as const,
  );
  return (
    <div className="visited">
      <label className="check">
        <input
          type="checkbox"
          checked={!!held}
          onChange={({ target }) => onChange(target.checked ? nextSurveyOf(paper) : undefined)}
        />
        <span>
          {name}{' '}
          {closesOn && <small className="quiet nowrap">{t(`by ${closesOn}`, `期限 ${closesOn}`)}</small>}
        </span>
      </label>
      {held && (
        <select
          aria-label={`${label('survey')}: ${name}`}
          value={held.survey}
          onChange={({ target }) => onChange({ ...held, survey: target.value })}
        >
          <Options of={kinds} />
        </select>
      )}
      {held && bringsCertificate(held) && (
        <div className="fields">
          {(['expiresOn', 'certificateNumber', 'term'] as const).map((field) => (
            <OneField
              key={field}
              type="certificate.issued"
              name={field}
              title={field === 'expiresOn' ? t('New one expires on', '新证书期满日') : label(field)}
              shape={shapeOf('certificate.issued').properties![field]!}
              required={false}
              value={held[field]}
              fault={faults.find((fault) => fault.field === field)?.message}
              onChange={(value) => onChange({ ...held, [field]: value })}
            />
          ))}
        </div>
      )}
    </div>
  );
}
