import { useEffect, useState } from 'react';
import { eventGroups } from '#events';
import type { Params } from '../../lib/api.js';
import { useMoment } from '../../lib/moment.js';
import { t } from '../../lib/words.js';
import { Field, Options } from '../../ui/form.js';
import { useAddress } from './address.js';

const { ship, policy, surveys, doors, drills, air, stability, lashing, sailing, subdivision, records } =
  eventGroups;

const subjects: Record<string, readonly [title: string, types: object]> = {
  ship: [t('Ship and voyages', '船舶与航次'), { ...ship, ...sailing }],
  surveys: [t('Certificates, surveys and inspections', '证书、检验与检查'), surveys],
  doors: [t('Doors', '水密门'), doors],
  drills: [t('Drills and crew', '演习与船员'), drills],
  air: [t('Fuel and emissions', '燃油与排放'), { ...air, ...eventGroups.carbon }],
  stability: [t('Loading and stability', '装载与稳性'), { ...stability, ...lashing, ...subdivision }],
  design: [t('Design and outfit', '构造与配备'), eventGroups.design],
  records: [t('Policy, verifications and scans', '公司规定、核签与扫描件'), { ...policy, ...records }],
};

const TYPING_MS = 350;
const useChoices = () => useAddress('search', 'about', 'from', 'to', 'only', 'positions');

/** What the address asks for, as the log's route takes it. */
export function useFilters(): { params: Params; isNarrowed: boolean } {
  const [{ search, about, from, to, only, positions }] = useChoices();
  const { at, knownAt } = useMoment().moment;
  const until = [at, to && `${to}T23:59:59.999Z`].filter((time) => !!time) as string[];
  return {
    isNarrowed: [search, about, from, to, only].some(Boolean),
    params: {
      search,
      only,
      knownAt,
      type: Object.hasOwn(subjects, about) ? Object.keys(subjects[about]![1]) : undefined,
      exceptType: positions ? undefined : 'position.reported',
      from: from && `${from}T00:00:00Z`,
      to: until.sort((a, b) => Date.parse(a) - Date.parse(b))[0],
    },
  };
}

export function Filters() {
  const [{ search, ...choices }, set] = useChoices();
  const [typed, setTyped] = useState(search);
  const [isOpen, setOpen] = useState(() => Object.values(choices).some(Boolean));
  useEffect(() => {
    if (typed.trim() === search) return;
    const timer = setTimeout(() => set({ search: typed.trim() }), TYPING_MS);
    return () => clearTimeout(timer);
  });
  const chosen = Object.values(choices).filter(Boolean).length;
  const bound = (name: keyof typeof choices) => ({
    value: choices[name],
    onChange: ({ target }: { target: { value: string } }) => set({ [name]: target.value }),
  });
  // A year passes through 0002 and 0020 as it is typed.
  const day = (name: 'from' | 'to') => ({
    type: 'date',
    defaultValue: choices[name],
    onChange: ({ target: { value } }: { target: { value: string } }) =>
      set({ [name]: /^(19|20|21)\d\d-/.test(value) ? value : '' }),
  });
  return (
    <search className="stack log-filters">
      <div className="row">
        <input
          type="search"
          maxLength={200}
          aria-label={t('Search the log', '搜索记录')}
          placeholder={t('Search: a port, a person, a number', '搜索港口、人名、编号等')}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {t('Filters', '筛选')}
          {chosen > 0 && ` (${chosen})`}
        </button>
      </div>
      {isOpen && (
        <div className="fields">
          <Field label={t('About', '类别')}>
            <select {...bound('about')}>
              <Options
                of={[
                  ['', t('Anything', '全部')],
                  ...Object.entries(subjects).map(([id, [title]]) => [id, title] as const),
                ]}
              />
            </select>
          </Field>
          <Field label={t('From (UTC)', '起始日（UTC）')}>
            <input {...day('from')} />
          </Field>
          <Field label={t('To (UTC)', '截止日（UTC）')}>
            <input {...day('to')} />
          </Field>
          <Field label={t('Entries', '记录')}>
            <select {...bound('only')}>
              <Options
                of={[
                  ['', t('All', '全部')],
                  ['corrected', t('Corrected or void', '已更正或作废')],
                  ['late', t('Entered late', '补记')],
                ]}
              />
            </select>
          </Field>
          <label className="check">
            <input
              type="checkbox"
              checked={!!choices.positions}
              onChange={({ target }) => set({ positions: target.checked ? 'shown' : '' })}
            />
            {t('Positions', '显示船位')}
          </label>
        </div>
      )}
    </search>
  );
}
