import { useState } from 'react';
import { permissionToRecord } from '#api';
import { catalogue, type EventType, isEventType } from '#events';
import { useSession } from '../lib/session.js';
import { t } from '../lib/words.js';
import { titleOfAction } from '../ui/actions.js';
import { Field } from '../ui/form.js';
import { commonest, eventChoices, otherWords } from './event-choices.js';

type Choice = EventType | 'visit';

const wordsFor = (type: Choice) =>
  [
    type,
    titleOfAction({ type }),
    otherWords[type],
    ...Object.values(isEventType(type) ? { ...catalogue[type].title } : {}),
  ]
    .join(' ')
    .toLowerCase();

/** The commonest entries in sight, and the other hundred behind a search or a heading. */
export function EventChooser({ onChoose }: { onChoose: (type: Choice) => void }) {
  const { may } = useSession();
  const [search, setSearch] = useState('');
  const allowed = (types: readonly Choice[]) =>
    types.filter((type) => may(isEventType(type) ? permissionToRecord(type) : 'record'));
  const sought = search.toLowerCase().split(/\s+/).filter(Boolean);
  const all = allowed([...new Set([...commonest, ...eventChoices.flatMap(({ types }) => types)])]);
  const exactly = all.filter((type) => type === search.trim());
  const found =
    exactly.length > 0
      ? exactly
      : all.filter((type) => sought.every((word) => wordsFor(type).includes(word)));
  const tiles = (types: readonly Choice[]) => (
    <div className="tiles">
      {types.map((type) => (
        <button key={type} type="button" onClick={() => onChoose(type)}>
          {titleOfAction({ type })}
        </button>
      ))}
    </div>
  );
  return (
    <div className="stack chooser">
      <Field label={t('What happened', '事件类型')}>
        <input
          type="search"
          placeholder={t('Search, such as “bunker” or “deficiency”', '搜索，如“加油”或“缺陷”')}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing || sought.length === 0 || !found[0])
              return;
            event.preventDefault();
            onChoose(found[0]);
          }}
        />
      </Field>
      {tiles(sought.length > 0 ? found : allowed(commonest))}
      {found.length === 0 && <p className="quiet">{t('No entry is called that.', '没有符合的事件。')}</p>}
      {sought.length === 0 && (
        <div>
          {eventChoices.map(
            ({ title, types }) =>
              allowed(types).length > 0 && (
                <details key={title} name="events">
                  <summary>{title}</summary>
                  {tiles(allowed(types))}
                </details>
              ),
          )}
        </div>
      )}
    </div>
  );
}
