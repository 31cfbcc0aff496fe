import type { UseMutationResult } from '@tanstack/react-query';
import {
  cloneElement,
  type FormEvent,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  useId,
  useState,
} from 'react';
import type { ApiError } from '../lib/api.js';
import { t } from '../lib/words.js';
import { Trouble } from './states.js';

export function Field({
  label,
  hint,
  fault,
  children,
}: {
  label: string;
  hint?: string;
  fault?: string;
  children: ReactElement<HTMLAttributes<HTMLElement>>;
}) {
  const id = useId();
  const note = fault ?? hint;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {cloneElement(children, {
        id,
        'aria-describedby': note && `${id}-note`,
        'aria-invalid': fault ? true : undefined,
      })}
      {note && (
        <small id={`${id}-note`} className={fault ? 'fault' : 'quiet'}>
          {note}
        </small>
      )}
    </div>
  );
}

export const Options = ({ of }: { of: readonly (readonly [value: string, title: string])[] }) =>
  of.map(([value, title]) => (
    <option key={value} value={value}>
      {title}
    </option>
  ));

export const textIn = (values: FormData, name: string): string => (values.get(name) as string | null) ?? '';

interface FormProps<Input, Answer> {
  action: UseMutationResult<Answer, ApiError, Input>;
  read: (values: FormData) => Input;
  submit: string;
  children?: ReactNode;
}

/** Plain fields and one action: busy while it runs, its refusal shown in place, and cleared when it is done. */
export function Form<Input, Answer>({ action, read, submit, children }: FormProps<Input, Answer>) {
  const send = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    const form = event.currentTarget;
    action.mutate(read(new FormData(form)), { onSuccess: () => form.reset() });
  };
  return (
    <form className="stack" onSubmit={send}>
      <div className="fields">{children}</div>
      <Trouble error={action.error} />
      <div className="row">
        <button className="primary" disabled={action.isPending}>
          {submit}
        </button>
      </div>
    </form>
  );
}

/** For what cannot be undone: the first press only asks. */
export function Confirm({ children, onConfirm }: { children: string; onConfirm: () => void }) {
  const [asking, setAsking] = useState(false);
  return (
    <button
      className={asking ? 'link danger' : 'link'}
      onBlur={() => setAsking(false)}
      onClick={() => (asking ? onConfirm() : setAsking(true))}
    >
      {asking ? t('Sure?', '确定？') : children}
    </button>
  );
}

export const Secret = ({ what, value }: { what: string; value?: string }) =>
  value && (
    <div className="notice" role="status">
      <Field label={what} hint={t('Copy it now: it is shown only this once.', '请立即复制，仅显示这一次。')}>
        <input readOnly value={value} onFocus={(event) => event.target.select()} />
      </Field>
    </div>
  );
