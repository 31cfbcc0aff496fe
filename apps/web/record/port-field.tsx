import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useId, useState } from 'react';
import { portsLike } from '../lib/voyage.js';
import { t } from '../lib/words.js';
import { Field } from '../ui/form.js';

interface Props {
  title: string;
  value: string;
  required: boolean;
  fault?: string;
  onChange: (value: string) => void;
}

/**
 * Takes a port's name or code. What is typed stays in sight, and the entry gets the code that it surely means.
 * With no link to the server, a code still does.
 */
export function PortField({ title, value, required, fault, onChange }: Props) {
  const list = useId();
  const [typed, setTyped] = useState<{ text: string; gave: string }>();
  // The form may have been cleared or filled in since.
  const text = typed?.gave === value ? typed.text : value;
  const search = text.trim().slice(0, 120);
  const { data, isPlaceholderData } = useQuery({
    ...portsLike(search),
    enabled: search !== '',
    placeholderData: keepPreviousData,
  });
  const found = search === '' || isPlaceholderData ? undefined : data;
  const meant = found && (found.locode ?? text);
  const give = (written: string, gave: string) => {
    setTyped({ text: written, gave });
    onChange(gave);
  };
  useEffect(() => {
    if (typed && meant !== undefined && meant !== value) give(text, meant);
  });

  const port = found?.items.find(({ locode }) => locode === found.locode);
  const unsure =
    found && !found.locode
      ? t('Choose a port from the list, or type its UN/LOCODE.', '请从列表中选择港口，或输入港口代码。')
      : undefined;
  const hint = port
    ? `${t(port.name, port.nameZh)} · ${port.locode}`
    : (unsure ?? t('Its name or UN/LOCODE.', '港口名称或代码。'));
  return (
    <>
      <Field label={title} hint={hint} fault={fault && (unsure ?? fault)}>
        <input
          value={text}
          list={list}
          autoComplete="off"
          aria-required={required}
          onChange={({ target }) => give(target.value, target.value)}
        />
      </Field>
      <datalist id={list}>
        {data?.items.map(({ locode, name, nameZh }) => (
          <option key={locode} value={locode}>
            {t(name, `${nameZh} ${name}`)}
          </option>
        ))}
      </datalist>
    </>
  );
}
