import type { ReactNode } from 'react';
import { permissionToRecord } from '#api';
import { catalogue, type EventType } from '#events';
import { useOpenEntry } from '../lib/entries.js';
import { Go, useMoment } from '../lib/moment.js';
import { useSession } from '../lib/session.js';
import { say, t } from '../lib/words.js';

export interface Action {
  readonly type: string;
  readonly data: object;
}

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
  if (action.type === 'import')
    return (
      <Go className={`button ${className}`} to="/import">
        {children ?? t('Import her booklet', '导入稳性手册')}
      </Go>
    );
  const type = action.type as EventType;
  return (
    <button type="button" className={className} onClick={() => open({ vessel, type, data: action.data })}>
      {children ?? say(catalogue[type].title)}
    </button>
  );
}
