import { type ReactNode, use, useState } from 'react';
import { permissionToRecord } from '#api';
import { catalogue, type EventType } from '#events';
import { BookControl } from '../lib/booking.js';
import { useOpenEntry } from '../lib/entries.js';
import { Go, useMoment } from '../lib/moment.js';
import type { ShipFinding } from '../lib/report.js';
import { useSession } from '../lib/session.js';
import { label, say, t } from '../lib/words.js';

export interface Action {
  readonly type: string;
  readonly data: object;
  readonly before?: string;
}

/** These are tables, which come from files. */
const imported: Record<string, string> = {
  import: t('Import her booklet', '导入稳性手册'),
  'booklet.approved': t('Import her booklet', '导入稳性手册'),
  'subdivision.approved': t('Import her subdivision', '导入分舱资料'),
  'area.imported': t('Import the boundary', '导入区域边界'),
};

/** Only her sensors can say these. */
export const SENSED: readonly string[] = [
  'door-sensor.read',
  'door-sensor.counted',
  'door-sensor.panel-reported',
];

const titles: Record<string, string> = {
  ...imported,
  visit: t('Surveyor’s visit', '验船师登轮'),
  'entry.amended': t('Correct the entry', '更正记录'),
  'entry.voided': t('Void the entry', '作废记录'),
};

export const titleOfAction = ({ type }: Pick<Action, 'type'>) =>
  titles[type] ?? say(catalogue[type as EventType].title);

/** Nobody acts on a view of the past: the form would be filled in from how things stood then. */
export function useMayAct() {
  const { may } = useSession();
  const { live } = useMoment();
  return ({ type }: Pick<Action, 'type'>) =>
    live && may(type === 'import' ? 'record' : permissionToRecord(type as EventType));
}

interface Props {
  vessel: string;
  action: Action;
  className?: string;
  /** The entry's own title, unless given. */
  children?: ReactNode;
}

/** A button that opens an entry's form, filled in. Those who may not make the entry see nothing. */
export function Act({ vessel, action, className = 'act', children }: Props) {
  const open = useOpenEntry();
  if (!useMayAct()(action)) return null;
  if (imported[action.type])
    return (
      <Go
        className={`button ${className}`}
        to={
          action.type === 'area.imported' ? '/settings/areas' : `/import?${new URLSearchParams({ vessel })}`
        }
      >
        {children ?? titleOfAction(action)}
      </Go>
    );
  const type = action.type as EventType;
  return (
    <button
      type="button"
      className={className}
      onClick={() => open({ vessel, type, data: action.data, before: action.before })}
    >
      {children ?? titleOfAction(action)}
    </button>
  );
}

/** Among several of one type, each is named by what sets it apart. */
function titleAmong(action: Action, all: readonly Action[]): string {
  const twins = all.filter((other) => other.type === action.type);
  const apart = Object.entries(action.data).flatMap(([name, value]) =>
    typeof value === 'string' &&
    name !== 'target' &&
    twins.some(({ data }) => (data as Record<string, unknown>)[name] !== value)
      ? label(value, name)
      : [],
  );
  return apart.length > 0 ? apart.join(', ') : titleOfAction(action);
}

/** What settles a finding: the likeliest in sight, and the rest on request. */
export function Actions({
  vessel,
  finding: { rule, subject, status, actions },
  className,
}: {
  vessel: string;
  finding: Pick<ShipFinding, 'rule' | 'subject' | 'status' | 'actions'>;
  className?: string;
}) {
  const [all, setAll] = useState(false);
  const mayAct = useMayAct();
  const BookButton = use(BookControl);
  const entries = actions.filter(
    (action) => action.type !== 'rule.set-aside' && !SENSED.includes(action.type) && mayAct(action),
  );
  const aside = actions.find(({ type }) => type === 'rule.set-aside') ?? {
    type: 'rule.set-aside',
    data: { rule, ...(subject !== null && { subject }) },
  };
  if (status === 'ok' || !mayAct({ type: 'position.reported' })) return null;
  return (
    <div className="row actions">
      {entries.slice(0, all ? undefined : 1).map((action, index) => (
        <Act key={index} vessel={vessel} action={action} className={index === 0 ? className : undefined}>
          {titleAmong(action, entries)}
        </Act>
      ))}
      {entries.length > 1 && !all && (
        <button type="button" className="link" onClick={() => setAll(true)}>
          {t(`${entries.length - 1} more`, `另 ${entries.length - 1} 项`)}
        </button>
      )}
      <BookButton vessel={vessel} finding={{ rule, subject, status }} />
      {status === 'unknown' && (
        <Act vessel={vessel} action={aside} className="link">
          {t('Set aside', '另行管理或不适用')}
        </Act>
      )}
    </div>
  );
}
