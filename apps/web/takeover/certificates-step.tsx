import { useState } from 'react';
import { paperNamed } from '#events';
import { Go } from '../lib/moment.js';
import { label, say, t } from '../lib/words.js';
import { shapeOf } from '../record/draft.js';
import { OneField } from '../record/one-field.js';
import { scanInput, useHolderField } from '../record/paper-fields.js';
import { entriesOfRow, type Row } from './certificate-rows.js';
import { StepForm, type StepProps } from './step.js';

const ENDORSEMENTS = ['annualOn', 'intermediateOn'];

const columns = [
  ['issuedOn', label('issuedOn')],
  ['expiresOn', label('expiresOn')],
  ['annualOn', t('Last annual', '最近年度签署')],
  ['intermediateOn', t('Last intermediate', '最近中间签署')],
  ['certificateNumber', t('Number', '编号')],
  ['issuedBy', label('issuedBy')],
  ['term', label('term')],
] as const;

/** They have one verification in their five years, and no annual. */
const NO_ANNUAL = ['smc', 'issc', 'mlc'];

function hasCell(certificate: string, cell: string): boolean {
  const { surveyed, kind = '' } = paperNamed(certificate);
  if (!ENDORSEMENTS.includes(cell)) return true;
  return (
    surveyed && (cell === 'annualOn' ? !NO_ANNUAL.includes(kind) : !['doc', 'safety-radio'].includes(kind))
  );
}

export function CertificatesStep(props: StepProps) {
  const { report } = props;
  const all = report.certificates ?? [];
  const [now] = useState(Date.now);
  const [rows, setRows] = useState<readonly Row[]>(() =>
    all.filter(({ term }) => !term).map(({ certificate }) => ({ certificate, cells: {} })),
  );
  const company = useHolderField(report);
  const entries = rows.map((row) => entriesOfRow(row, report, now, company.holder));
  const held = all.filter(({ term }) => term).length;
  const { properties: shapes = {} } = shapeOf('certificate.issued');
  const common = { type: 'certificate.issued', required: false, report } as const;
  return (
    <StepForm {...props} entries={entries.flat()}>
      {(showFaults) => (
        <>
          <p className="quiet">
            {t(
              'Copy the dates from each paper. The last endorsement vouches for those before it.',
              '请照证书填写日期。最近一次签署即可证明此前各次检验。',
            )}{' '}
            {held > 0 && t(`${held} on record already are left out.`, `已录入的 ${held} 份不再列出。`)}{' '}
            <Go to="/import">{t('Import a spreadsheet instead', '改为导入表格')}</Go>
          </p>
          <div className="paper-grid">
            {rows.length > 0 && (
              <div className="head" aria-hidden>
                {[label('certificate'), ...columns.map(([, title]) => title), t('Scan', '扫描件')].map(
                  (title) => (
                    <span key={title}>{title}</span>
                  ),
                )}
              </div>
            )}
            {rows.map((row, index) => {
              const change = (part: Partial<Row>) => setRows(rows.with(index, { ...row, ...part }));
              const faultAt = (cell: string) =>
                showFaults
                  ? entries[index]!.flatMap(({ faults }) => faults).find(({ field }) => field === cell)
                      ?.message
                  : undefined;
              const paper = all.find(({ certificate }) => certificate === row.certificate);
              const name = paper
                ? say(paper.name)
                : label(row.certificate, 'certificate') || t('Another paper', '其他证书');
              return (
                <div key={index} role="group" aria-label={name}>
                  <div className="name">
                    {row.added ? (
                      <OneField
                        {...common}
                        name="certificate"
                        title={label('certificate')}
                        shape={shapes.certificate!}
                        value={row.certificate}
                        fault={faultAt('certificate')}
                        onChange={(certificate) => change({ certificate })}
                      />
                    ) : (
                      name
                    )}
                  </div>
                  {columns.map(([cell, title]) =>
                    hasCell(row.certificate, cell) ? (
                      <OneField
                        key={cell}
                        {...common}
                        name={cell}
                        title={title}
                        shape={shapes[cell] ?? shapes.issuedOn!}
                        value={row.cells[cell]}
                        fault={faultAt(cell)}
                        onChange={(value) => change({ cells: { ...row.cells, [cell]: value } })}
                      />
                    ) : (
                      <span key={cell} className="none" />
                    ),
                  )}
                  <label className="attach one-line" title={row.scan?.name}>
                    {row.scan?.name ?? t('Add a scan', '添加扫描件')}
                    <input {...scanInput((scan) => change({ scan }))} />
                  </label>
                </div>
              );
            })}
          </div>
          <div>
            <button
              type="button"
              onClick={() => setRows([...rows, { certificate: '', added: true, cells: {} }])}
            >
              {t('Add another paper', '添加其他证书')}
            </button>
          </div>
          {rows.some(({ certificate }) => certificate === 'doc') && (
            <div className="row">{company.field}</div>
          )}
        </>
      )}
    </StepForm>
  );
}
