import type { KeyboardEvent } from 'react';
import type { ImportRemark } from '#api';
import { useVessels } from '../lib/fleet.js';
import { fromField } from '../lib/format.js';
import { label, say, t } from '../lib/words.js';
import { Field, Options } from '../ui/form.js';
import { type Answers, isRepeatable, type Question, questionOf, type Remedy } from './answers.js';
import { type Choices, OPTIONS } from './options.js';
import { remarkText } from './remarks.js';

const MOST_ASKED = 40;

/** A field may follow the name of what it belongs to: the lightship, a tank or a sheet. */
const fieldText = (field: string) =>
  field
    .split(/\.(?=\w+$)/)
    .map((part) => label(part))
    .join(t(': ', '：'));

function titleOf({ option, heading, field }: Remedy): string {
  if (option === 'column' && heading) return t(`The column “${heading}” holds`, `“${heading}”列的内容是`);
  if (option === 'column' && field) return t(`The column for ${label(field)}`, `${label(field)}所在的列`);
  if (option === 'column') return t('A heading, and what it holds', '表头及其含义');
  // It is measured as the booklet's other lengths are.
  if (field === 'lightship.lcgM') return t('Lightship: LCG, as printed (m)', '空船：LCG，照手册填写（米）');
  if (option === 'value') return t(`“${heading}” means`, `“${heading}”是指`);
  return OPTIONS[option]?.title ?? (field ? fieldText(field) : t('A field and its value', '字段及其值'));
}

interface Props {
  answers: Answers;
  /** The faults and notes of the latest preview. */
  remarks: readonly ImportRemark[];
  withFile: boolean;
}

/** A control for each thing that the files leave unsaid. */
export function Questions({ answers, remarks, withFile }: Props) {
  const raised = new Set(remarks.map((remark) => questionOf(remark)?.key));
  // One answer may settle another question. Headings stay, as a strange table is named column by column.
  const shown = answers.questions.filter(
    ({ key, remedy }) =>
      raised.has(key) || answers.answers[key] || (remedy.option === 'column' && remedy.heading),
  );
  const { options: ships } = useVessels();
  const choicesOf = ({ option, choices }: Remedy): Choices | undefined =>
    option !== 'timezone' && choices?.length
      ? choices.map(
          ({ value, label: title }) => [value, typeof title === 'string' ? title : say(title)] as const,
        )
      : option === 'vessel'
        ? ships
        : OPTIONS[option]?.choices;
  const hintOf = ({ key, remark }: Question) => {
    if (answers.recalled.includes(key)) return t('As you chose last time.', '沿用上次的选择。');
    return answers.answers[key] ? undefined : remarkText(remark, withFile);
  };
  return (
    <div className="fields questions">
      {shown.slice(0, MOST_ASKED).map((question) => {
        const { key, remedy } = question;
        const choices = choicesOf(remedy);
        const stem = isRepeatable(remedy.option) && (remedy.option === 'set' ? remedy.field : remedy.heading);
        const prefix = stem ? `${stem}=` : '';
        const value = answers.answers[key] ?? '';
        const typed = (text: string) =>
          answers.answer(
            key,
            text.trim() && (remedy.option === 'at' ? fromField(text) : prefix + text.trim()),
          );
        return (
          <Field key={key} label={titleOf(remedy)} hint={hintOf(question)}>
            {choices ? (
              <select value={value} onChange={({ target }) => answers.answer(key, target.value)}>
                <Options of={[['', t('Choose…', '请选择…')], ...choices]} />
              </select>
            ) : (
              <input
                type={remedy.option === 'at' ? 'datetime-local' : 'text'}
                defaultValue={value.slice(prefix.length)}
                placeholder={remedy.example?.replace(prefix, '')}
                onBlur={({ target }) => typed(target.value)}
                onKeyDown={(event: KeyboardEvent<HTMLInputElement>) =>
                  event.key === 'Enter' && event.currentTarget.blur()
                }
              />
            )}
          </Field>
        );
      })}
    </div>
  );
}
