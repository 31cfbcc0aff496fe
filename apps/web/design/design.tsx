import type { Declaration } from '#compliance';
import { catalogue, type DeclarationType, type EventType, systemsFor } from '#events';
import type { ShipReport } from '../lib/report.js';
import { label, say, t } from '../lib/words.js';
import { shapeOf } from '../record/draft.js';
import { Act, type Action } from '../ui/actions.js';
import { Data } from '../ui/event-data.js';
import { Panel } from '../ui/panel.js';
import { worstFirst } from '../ui/status.js';
import { Table } from '../ui/table.js';
import './design.css';
import { type Part, parts } from './parts.js';
import { Requirements } from './requirements.js';

/** The log keeps fields in alphabetical order, and people expect the name first. */
const inFormOrder = ({ type, data }: Declaration) =>
  Object.fromEntries(
    Object.keys(shapeOf(type as EventType).properties ?? {}).map((field) => [field, data[field]]),
  );

/** The forms that begin a declaration of a type. */
const formsFor = (type: DeclarationType): { title: string; action: Action }[] =>
  type === 'systems.declared'
    ? Object.entries(systemsFor).map(([requirement, provided]) => ({
        title: label(requirement, 'requirement'),
        action: { type, data: { requirement, provided } },
      }))
    : [
        {
          title: say(catalogue[type].title).replace(/ (declared|registered)$|^(申报|登记)/, ''),
          action: { type, data: {} },
        },
      ];

function Declared({ vessel, all, open }: { vessel: string; all: readonly Declaration[]; open: boolean }) {
  return (
    <details open={open}>
      <summary>{t(`${all.length} declared`, `已申报 ${all.length} 项`)}</summary>
      <Table
        name={t('Declared', '已申报')}
        rows={all}
        columns={[
          [t('As declared', '申报内容'), (one) => <Data type={one.type} data={inFormOrder(one)} />],
          [
            '',
            ({ type, name, data }) => (
              <div className="row">
                <Act vessel={vessel} action={{ type, data }} className="link">
                  {t('Change', '修改')}
                </Act>
                <Act
                  vessel={vessel}
                  action={{ type: 'declaration.withdrawn', data: { declaration: type, name } }}
                  className="link"
                >
                  {t('Withdraw', '撤回')}
                </Act>
              </div>
            ),
            'number nowrap',
          ],
        ]}
      />
    </details>
  );
}

function PartPanel({ report, part: { title, events, rules, ships } }: { report: ShipReport; part: Part }) {
  const { vessel, ship } = report;
  const declared = (report.declarations ?? []).filter(({ type }) => events.some((one) => one === type));
  const findings = report.findings.filter(({ rule }) => rules.includes(rule)).sort(worstFirst);
  const isEmpty = declared.length + findings.length === 0;
  if (isEmpty && (events.length === 0 || ships?.(ship) === false)) return null;
  return (
    <Panel
      title={title}
      tools={events.flatMap(formsFor).map(({ title: name, action }) => (
        <Act key={name} vessel={vessel} action={action}>{`+ ${name}`}</Act>
      ))}
    >
      {findings.length > 0 ? (
        <ul className="list">
          {findings.map((finding) => (
            <Requirements key={`${finding.rule} ${finding.subject}`} vessel={vessel} finding={finding} />
          ))}
        </ul>
      ) : (
        <p className="quiet">
          {isEmpty
            ? t('Nothing is declared, so nothing is checked.', '尚未申报，未作核查。')
            : t('No design requirement bears on what is declared.', '已申报的内容不涉及构造与配备要求。')}
        </p>
      )}
      {declared.length > 0 && <Declared vessel={vessel} all={declared} open={findings.length === 0} />}
    </Panel>
  );
}

/** What is fixed by design: declared once, and set against its paragraphs. */
export function Design({ report }: { report: ShipReport }) {
  return (
    <div className="stack">
      <p className="quiet">
        {t(
          'The office declares these once, here or from a spreadsheet. Only what is declared is checked.',
          '以下内容由岸基一次性申报，可在此填写或从电子表格导入。仅核查已申报的内容。',
        )}{' '}
        <Act vessel={report.vessel} action={{ type: 'import', data: {} }}>
          {t('Import a register', '导入登记表')}
        </Act>
      </p>
      {parts.map((part) => (
        <PartPanel key={part.title} report={report} part={part} />
      ))}
    </div>
  );
}
