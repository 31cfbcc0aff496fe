import { useState } from 'react';
import type { WorkProposal, WorkView } from '#api';
import { useApi } from '../lib/api.js';
import { useVessels } from '../lib/fleet.js';
import { t } from '../lib/words.js';
import { Dialog } from '../ui/dialog.js';
import { Field } from '../ui/form.js';
import { ShipSelect } from '../ui/ship-choice.js';
import { Loaded } from '../ui/states.js';
import { BookForm } from './book-form.js';

interface Props {
  /** Without it, the dialog asks which ship. */
  vessel?: string;
  about?: { rule: string; subject: string | null };
  /** The booking to change. */
  work?: WorkView;
  onClose: () => void;
}

function Proposed({ vessel, about, work, onClose }: Props & { vessel: string }) {
  const query = useApi<WorkProposal>(`/vessels/${vessel}/work-proposal`, { ...about });
  return (
    <Loaded query={query}>
      {(proposal) => (
        <BookForm
          vessel={vessel}
          proposal={proposal}
          unticked={!about && !work}
          work={work}
          onDone={onClose}
        />
      )}
    </Loaded>
  );
}

export default function BookDialog(props: Props) {
  const { options, nameOf } = useVessels();
  const [chosen, setChosen] = useState('');
  const vessel = props.vessel ?? (chosen || options[0]?.[0]);
  const title = props.work ? t('Change the booking', '修改预约') : t('Book work', '预约工作');
  return (
    <Dialog wide title={props.vessel ? `${title} · ${nameOf(props.vessel)}` : title} onClose={props.onClose}>
      <div className="stack">
        {!props.vessel && (
          <Field label={t('Ship', '船舶')}>
            <ShipSelect value={vessel} onChange={setChosen} />
          </Field>
        )}
        {vessel && <Proposed key={vessel} {...props} vessel={vessel} />}
      </div>
    </Dialog>
  );
}
