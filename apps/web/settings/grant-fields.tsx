import type { Role } from '#api';
import { useVessels } from '../lib/fleet.js';
import { t } from '../lib/words.js';
import { Field, Options, textIn } from '../ui/form.js';
import { ShipTicks } from '../ui/ship-choice.js';

export const roleNames: Record<Role, string> = {
  officer: t('Officer', '驾驶员或轮机员'),
  master: t('Master', '船长'),
  superintendent: t('Superintendent', '机务或海务主管'),
  administrator: t('Administrator', '管理员'),
  inspector: t('Inspector', '检查官'),
};

export function Checks({
  name,
  title,
  options,
  chosen,
}: {
  name: string;
  title: string;
  options: readonly (readonly [string, string])[];
  chosen?: readonly string[] | null;
}) {
  return (
    <fieldset>
      <legend>{title}</legend>
      <div className="checks">
        {options.map(([value, text]) => (
          <label key={value} className="check">
            <input type="checkbox" name={name} value={value} defaultChecked={chosen?.includes(value)} />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** Null where none is ticked, which means all. */
export const checkedIn = (values: FormData, name: string) =>
  values.has(name) ? (values.getAll(name) as string[]) : null;

export const ShipChecks = ({ chosen }: { chosen?: readonly string[] | null }) => (
  <ShipTicks title={t('Ships (tick none for the whole fleet)', '船舶（不选表示全船队）')} chosen={chosen} />
);

export function ShipNames({ vessels }: { vessels: readonly string[] | null }) {
  const { nameOf } = useVessels();
  return <span className="clamp">{vessels?.map(nameOf).join(', ') ?? t('Whole fleet', '全船队')}</span>;
}

export const GrantFields = ({ role, vessels }: { role?: Role; vessels?: readonly string[] | null }) => (
  <>
    <Field label={t('Role', '角色')}>
      <select name="role" defaultValue={role}>
        <Options of={Object.entries(roleNames).filter(([id]) => id !== 'inspector')} />
      </select>
    </Field>
    <ShipChecks chosen={vessels} />
  </>
);

export const grantIn = (values: FormData) => ({
  role: textIn(values, 'role'),
  vessels: checkedIn(values, 'vessels'),
});
