import type { RegisterChange } from '#api';
import { catalogue, type EventType } from '#events';
import { useVessels } from '../lib/fleet.js';
import { timeText } from '../lib/format.js';
import { say, t } from '../lib/words.js';
import { Options } from '../ui/form.js';
import { Data } from '../ui/log-entry.js';
import { Table } from '../ui/table.js';
import { placeText } from './remarks.js';

/** By each change's id. One that is left out is not recorded, and is shown again next time. */
export type Decided = Readonly<Record<string, string>>;

const DECISIONS = {
  changed: [
    ['confirm', t('Amend the entry', '更正原记录')],
    ['keep', t('Both are right', '两条都保留')],
  ],
  gone: [
    ['confirm', t('Void the entry', '作废该记录')],
    ['keep', t('Keep the entry', '保留该记录')],
  ],
} as const;

function Difference({ type, before, after }: RegisterChange) {
  const old: Record<string, unknown> = { ...before.data, occurredAt: before.occurredAt };
  const fresh: Record<string, unknown> = { ...after?.data, occurredAt: after?.occurredAt };
  const differs = (field: string) => JSON.stringify(old[field]) !== JSON.stringify(fresh[field]);
  const part = (data: Record<string, unknown>, isWanted: (field: string) => boolean) =>
    Object.fromEntries(
      Object.keys({ ...fresh, ...old })
        .filter((field) => field in data && isWanted(field))
        .map((field) => [field, data[field]]),
    );
  const [naming] = Object.keys(before.data).filter((field) =>
    /^(certificate|service|kind|bdn|door|engine)$/.test(field),
  );
  return (
    <>
      <strong>{say(catalogue[type as EventType].title)}</strong>
      <span className="tag">
        {after ? t('Changed', '已修改') : t('Gone from the file', '已从文件中删除')}
      </span>
      {after ? (
        <>
          <Data type={type} data={part(old, (field) => field === naming && !differs(field))} />
          <div className="struck">
            <Data type={type} data={part(old, differs)} />
          </div>
          <Data type={type} data={part(fresh, differs)} />
        </>
      ) : (
        <>
          <Data type={type} data={before.data} />
          <p className="quiet small">{timeText(before.occurredAt)}</p>
        </>
      )}
    </>
  );
}

/** What was edited since the file was last imported, each with what to do about it. */
export function Changes({
  changes,
  decided,
  onDecide,
}: {
  changes: readonly RegisterChange[];
  decided: Decided;
  onDecide: (decided: Decided) => void;
}) {
  const { nameOf } = useVessels();
  if (changes.length === 0) return null;
  const confirmAll = () =>
    onDecide(Object.fromEntries(changes.map(({ id }) => [id, decided[id] || 'confirm'])));
  return (
    <>
      <div className="notice due row spread">
        <span>
          {t(
            'The file and the log differ. The log stays as it is unless you confirm a change.',
            '文件与记录不一致。未经确认，记录不会改动。',
          )}
        </span>
        <button onClick={confirmAll}>{t('Confirm all', '全部确认')}</button>
      </div>
      <Table
        name={t('Changes', '改动')}
        rows={changes}
        columns={[
          [
            t('Ship', '船舶'),
            ({ vessel, place }) => (
              <>
                {nameOf(vessel)}
                <p className="quiet small">{placeText({ ...place, column: undefined }, false)}</p>
              </>
            ),
            'nowrap',
          ],
          [t('Change', '改动'), (change) => <Difference {...change} />],
          [
            t('What to do', '处理方式'),
            ({ id, kind, type }) => (
              <select
                aria-label={t('What to do', '处理方式')}
                value={decided[id] ?? ''}
                onChange={({ target }) => onDecide({ ...decided, [id]: target.value })}
              >
                <Options
                  of={[
                    ['', t('Decide later', '暂不处理')],
                    ...DECISIONS[kind].slice(0, type === 'vessel.registered' ? 1 : 2),
                  ]}
                />
              </select>
            ),
            'decision',
          ],
        ]}
      />
    </>
  );
}
