import { type ChangeEvent, useState } from 'react';
import type { ShipReport } from '../lib/report.js';
import { useSession } from '../lib/session.js';
import { t } from '../lib/words.js';
import { Field, Options } from '../ui/form.js';
import type { Holder } from './use-file.js';

const LARGEST_SCAN = 10 * 1024 * 1024;

/** For a file input. One that is too large stops the form before any entry is saved. */
export const scanInput = (onChange: (scan: File | undefined) => void) => ({
  type: 'file',
  accept: '.pdf,.png,.jpg,.jpeg,.tif,.tiff',
  onChange({ target }: ChangeEvent<HTMLInputElement>) {
    const scan = target.files?.[0];
    target.setCustomValidity(
      scan && scan.size > LARGEST_SCAN ? t('A scan may be up to 10 MB.', '扫描件不得超过 10 MB。') : '',
    );
    target.reportValidity();
    onChange(scan);
  },
});

export const ScanField = ({ onChange }: { onChange: (scan: File | undefined) => void }) => (
  <Field
    label={t('Scan (optional)', '扫描件（选填）')}
    hint={t('A PDF or a picture, up to 10 MB.', 'PDF 或图片，不超过 10 MB。')}
  >
    <input {...scanInput(onChange)} />
  </Field>
);

/** Whose log the company's DOC goes into. Each flag issues its own, so hers alone is the safe first choice. */
export function useHolderField({ ship: { manager, flag } }: ShipReport) {
  const { may } = useSession();
  const [reach, setReach] = useState(may('manage') ? 'flag' : 'ship');
  const holders: Record<string, Holder> = { flag: { company: manager, flag }, company: { company: manager } };
  const ships = manager
    ? t(`Every ship of ${manager}`, `${manager} 的全部船舶`)
    : t('Every ship of the fleet', '船队全部船舶');
  const field = may('manage') && (
    <Field label={t('The company’s DOC is for', '公司符合证明（DOC）适用于')}>
      <select value={reach} onChange={({ target }) => setReach(target.value)}>
        <Options
          of={[
            ['flag', t(`${ships} under the flag ${flag}`, `${ships}（船旗 ${flag}）`)],
            ['company', ships],
            ['ship', t('This ship only', '仅本船')],
          ]}
        />
      </select>
    </Field>
  );
  return { field, holder: holders[reach] };
}
