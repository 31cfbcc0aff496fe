import { type FormEvent, type ReactNode, useState } from 'react';
import { faultsInEvent } from '#events';
import { t } from '../lib/words.js';
import { Trouble } from '../ui/states.js';
import { Changes } from './changes.js';
import { eventOf, type Filed, useFile } from './use-file.js';
import { useSave } from './use-save.js';
import { useWhatIf } from './use-what-if.js';

interface Props {
  /** One entry, or several that go together. Nothing while it is incomplete. */
  event: Filed | readonly Filed[] | undefined;
  preview?: boolean;
  submit?: string;
  /** Beside the button. */
  tools?: ReactNode;
  onSaved: () => void;
  children: (showFaults: boolean) => ReactNode;
}

/** Fields, what they would change, and a button. Faults are pointed out only once saving has been tried. */
export function EntryForm({
  event,
  preview = true,
  submit = t('Save', '保存'),
  tools,
  onSaved,
  children,
}: Props) {
  const [tried, setTried] = useState(false);
  const given = event && [event].flat();
  const entries = given?.every((one) => faultsInEvent(eventOf(one)).length === 0) ? given : undefined;
  const whatIf = useWhatIf(preview && entries?.length ? entries.map(eventOf) : undefined);
  const keeping = useSave(onSaved);
  const filing = useFile(onSaved);
  const send = (submitted: FormEvent) => {
    submitted.preventDefault();
    setTried(true);
    if (!entries) return;
    // Entries can wait on this device for the link. Scans and the company's papers cannot.
    if (entries.some(({ scan, holder }) => scan ?? holder)) filing.save(entries);
    else keeping.save(entries.map(eventOf));
  };
  return (
    <form className="stack" onSubmit={send}>
      {children(tried)}
      {preview && entries?.length !== 0 && <Changes whatIf={whatIf} complete={!!entries} />}
      <Trouble error={keeping.error ?? filing.error} />
      <div className="row">
        <button className="primary" disabled={keeping.busy || filing.busy}>
          {submit}
        </button>
        {tools}
        {tried && !entries && (
          <small className="fault" role="status">
            {t('Something above is missing or wrong.', '以上内容有缺漏或错误。')}
          </small>
        )}
      </div>
    </form>
  );
}
