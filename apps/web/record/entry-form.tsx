import { type FormEvent, type ReactNode, useState } from 'react';
import { faultsInEvent } from '#events';
import { fromField, toField } from '../lib/format.js';
import { t } from '../lib/words.js';
import { Field } from '../ui/form.js';
import { Trouble } from '../ui/states.js';
import { Changes } from './changes.js';
import type { Outgoing } from './outbox.js';
import { useSave } from './use-save.js';
import { useWhatIf } from './use-what-if.js';

interface Props {
  /** Nothing while it is incomplete. */
  event: Outgoing | undefined;
  preview?: boolean;
  onSaved: () => void;
  children: (showFaults: boolean) => ReactNode;
}

/** Fields, what they would change, and a button. Faults are pointed out only once saving has been tried. */
export function EntryForm({ event: given, preview = true, onSaved, children }: Props) {
  const [tried, setTried] = useState(false);
  const event = given && faultsInEvent(given).length === 0 ? given : undefined;
  const whatIf = useWhatIf(preview ? event : undefined);
  const { save, error, busy } = useSave(onSaved);
  const submit = (submitted: FormEvent) => {
    submitted.preventDefault();
    setTried(true);
    if (event) save(event);
  };
  return (
    <form className="stack" onSubmit={submit}>
      {children(tried)}
      {preview && <Changes whatIf={whatIf} complete={!!event} />}
      <Trouble error={error} />
      <div className="row">
        <button className="primary" disabled={busy}>
          {t('Save', '保存')}
        </button>
      </div>
    </form>
  );
}

/** The ship's time of an entry, as a field and as its value. */
export function useTimeField(initial: number) {
  const [typed, setTyped] = useState(() => toField(initial));
  const field = (
    <Field label={t('When it happened (UTC)', '发生时间（UTC）')}>
      <input
        type="datetime-local"
        step={1}
        required
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
    </Field>
  );
  return { field, occurredAt: fromField(typed) };
}
