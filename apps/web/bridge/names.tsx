import { Field } from '../ui/form.js';

export const namesIn = (text: string): string[] => [
  ...new Set(
    text
      .split('\n')
      .map((line) => line.replace(/\s+/g, ' ').trim())
      .filter(Boolean),
  ),
];

/** A column pasted from the crew list will do. */
export function NamesField({
  title,
  hint,
  value,
  onChange,
}: {
  title: string;
  hint?: string;
  value: string;
  onChange: (text: string) => void;
}) {
  return (
    <Field label={title} hint={hint}>
      <textarea rows={3} value={value} onChange={({ target }) => onChange(target.value)} />
    </Field>
  );
}

interface Ticking {
  names: readonly string[];
  ticked: readonly string[];
  onChange: (ticked: string[]) => void;
}

export function Ticks({ names, ticked, onChange }: Ticking) {
  return (
    <div className="ticks">
      {names.map((name) => (
        <label key={name} className="check">
          <input
            type="checkbox"
            checked={ticked.includes(name)}
            onChange={({ target }) =>
              onChange(names.filter((one) => (one === name ? target.checked : ticked.includes(one))))
            }
          />
          {name}
        </label>
      ))}
    </div>
  );
}
