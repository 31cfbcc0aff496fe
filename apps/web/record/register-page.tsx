import { useState } from 'react';
import { useLocation } from 'wouter';
import { faultsAgainst, fields } from '#events';
import { useVessels } from '../lib/fleet.js';
import { t } from '../lib/words.js';
import { Field } from '../ui/form.js';
import { PageHead } from '../ui/panel.js';
import { useDraft } from './draft.js';
import { EntryForm } from './entry-form.js';
import { SchemaFields } from './schema-fields.js';

export default function RegisterPage() {
  const [, navigate] = useLocation();
  const [typed, setTyped] = useState('');
  const [occurredAt] = useState(() => new Date().toISOString());
  const draft = useDraft('vessel.registered');
  const vessel = typed.toUpperCase().replace(/^\s*IMO|\s/g, '');
  // Registering a number again would silently replace that ship's particulars.
  const taken = useVessels().options.find(([number]) => number === vessel)?.[1];
  const [malformed] = faultsAgainst(fields.vesselId, vessel);
  const fault = taken
    ? t(`is already that of ${taken}`, `已属于 ${taken}`)
    : malformed && t(malformed.message, malformed.messageZh ?? malformed.message);
  return (
    <>
      <PageHead
        title={t('Register a ship', '登记船舶')}
        about={t(
          'Her type, size and age decide which rules apply to her.',
          '船型、尺度和船龄决定适用哪些规则。',
        )}
      />
      <div className="panel">
        <EntryForm
          preview={false}
          event={fault ? undefined : { vessel, type: 'vessel.registered', occurredAt, data: draft.data }}
          onSaved={() => navigate(`/vessels/${vessel}/take-over`)}
        >
          {(showFaults) => (
            <>
              <div className="fields">
                <Field
                  label={t('IMO number', 'IMO 编号')}
                  hint={t(
                    'Without one: country code and official number.',
                    '无 IMO 编号时，填国家代码加船舶识别号。',
                  )}
                  fault={showFaults ? fault : undefined}
                >
                  <input autoFocus value={typed} onChange={({ target }) => setTyped(target.value)} />
                </Field>
              </div>
              <SchemaFields draft={draft} showFaults={showFaults} />
            </>
          )}
        </EntryForm>
      </div>
    </>
  );
}
