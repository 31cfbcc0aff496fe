import { t } from '../lib/words.js';
import { Field } from './form.js';

export const PasswordField = ({ title, required }: { title: string; required?: boolean }) => (
  <Field label={title} hint={t('At least 12 characters.', '至少 12 个字符。')}>
    <input name="password" type="password" minLength={12} required={required} autoComplete="new-password" />
  </Field>
);
