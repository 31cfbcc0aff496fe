import { type ComponentProps, useState } from 'react';
import { useVessels } from '../lib/fleet.js';
import { t } from '../lib/words.js';
import { Options } from './form.js';

/** More than this are of no use to the eye, and slow to draw. */
const MAX_LISTED = 200;

/** The ships to choose among. A large fleet gets a box to narrow it by, and those chosen always stay listed. */
function useShipChoices(chosen: readonly string[]) {
  const { options, nameOf } = useVessels();
  const [search, setSearch] = useState('');
  const [sought, isChosen] = [search.trim().toLowerCase(), new Set(chosen)];
  if (options.length <= MAX_LISTED) return { listed: options };
  const found = options.filter(
    ([vessel, name]) => !isChosen.has(vessel) && `${name} ${vessel}`.toLowerCase().includes(sought),
  );
  const others = found.length - MAX_LISTED;
  return {
    listed: [...chosen.map((vessel) => [vessel, nameOf(vessel)] as const), ...found.slice(0, MAX_LISTED)],
    more: others > 0 && t(`${others} more: type a name or number`, `另有 ${others} 艘，请输入船名或编号`),
    box: (
      <input
        type="search"
        aria-label={t('Narrow the choice', '筛选船舶')}
        placeholder={t('Narrow the choice', '筛选船舶')}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
    ),
  };
}

interface SelectProps extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  value?: string;
  onChange: (vessel: string) => void;
  /** Offers the whole fleet too, as ''. */
  orAll?: boolean;
}

export function ShipSelect({ value, onChange, orAll, ...rest }: SelectProps) {
  const { listed, more, box } = useShipChoices(value ? [value] : []);
  const select = (
    <select {...rest} value={value} onChange={({ target }) => onChange(target.value)}>
      {orAll && <option value="">{t('Every ship', '全部船舶')}</option>}
      <Options of={listed} />
      {more && <option disabled>{more}</option>}
    </select>
  );
  if (!box) return select;
  return (
    <div className="row filters">
      {box}
      {select}
    </div>
  );
}

/** Gives its form the ticked ships as `vessels`. */
export function ShipTicks({ title, chosen }: { title: string; chosen?: readonly string[] | null }) {
  const [ticked, setTicked] = useState(chosen ?? []);
  const { listed, more, box } = useShipChoices(ticked);
  return (
    <fieldset>
      <legend>{title}</legend>
      {box}
      <div className="checks">
        {listed.map(([vessel, name]) => (
          <label key={vessel} className="check">
            <input
              type="checkbox"
              name="vessels"
              value={vessel}
              defaultChecked={chosen?.includes(vessel)}
              onChange={({ target }) => setTicked(new FormData(target.form!).getAll('vessels') as string[])}
            />
            {name}
          </label>
        ))}
      </div>
      {more && <small className="quiet">{more}</small>}
    </fieldset>
  );
}
