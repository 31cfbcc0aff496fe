import { useState } from 'react';
import type { ImportRemark } from '#api';

export type Remedy = NonNullable<ImportRemark['remedy']>;

export interface Question {
  readonly key: string;
  readonly remedy: Remedy;
  /** The fault or note that raised it. */
  readonly remark: ImportRemark;
}

const STORE = 'import-answers';
const MOST_REMEMBERED = 500;

/** A file may need several of these, each for its own column, text or field. */
export const isRepeatable = (option: string) => ['column', 'value', 'set'].includes(option);

export function questionOf(remark: ImportRemark): Question | undefined {
  const remedy = remark.remedy ?? (remark.option ? { option: remark.option } : undefined);
  if (!remedy) return undefined;
  const { option, heading, field } = remedy;
  const key = isRepeatable(option) ? `${option} ${heading ?? `for ${field ?? remark.message}`}` : option;
  return { key, remedy, remark };
}

/**
 * What a heading or a name means holds for any file, and how dates are written for files of the same name.
 * Whose file it is, and when it was, are asked each time.
 */
function memoryKeyOf(
  { key, remedy: { option, heading } }: Question,
  files: readonly File[],
): string | undefined {
  if ((option === 'column' || option === 'value') && heading) return key;
  if (!['column', 'dateOrder', 'decimal', 'encoding', 'timezone', 'type'].includes(option)) return undefined;
  return `${key} in ${files.map(({ name }) => name.replace(/\(\d+\)|[\d\s_-]+/g, '')).join()}`;
}

function stored(): Map<string, string> {
  try {
    return new Map(JSON.parse(localStorage.getItem(STORE) ?? '[]') as [string, string][]);
  } catch {
    return new Map();
  }
}

/**
 * What has been asked about some files, and answered. An answer from an earlier import is used only when the
 * same question comes up again, and stays in sight to be changed.
 */
export function useAnswers(files: readonly File[]) {
  const [questions, setQuestions] = useState<readonly Question[]>([]);
  const [answers, setAnswers] = useState<Readonly<Record<string, string>>>({});
  const [recalled, setRecalled] = useState<readonly string[]>([]);

  const ask = (remarks: readonly ImportRemark[]) => {
    const known = new Map(questions.map((question) => [question.key, question]));
    const memory = stored();
    const again: Record<string, string> = {};
    for (const question of remarks.flatMap((remark) => questionOf(remark) ?? [])) {
      if (known.has(question.key)) continue;
      known.set(question.key, question);
      const value = memory.get(memoryKeyOf(question, files) ?? '');
      const isOffered = question.remedy.choices?.some((choice) => choice.value === value) ?? true;
      if (value && isOffered && !answers[question.key]) again[question.key] = value;
    }
    if (known.size === questions.length) return;
    setQuestions([...known.values()]);
    setAnswers({ ...answers, ...again });
    setRecalled([...recalled, ...Object.keys(again)]);
  };

  const answer = (key: string, value: string) => {
    setAnswers({ ...answers, [key]: value });
    setRecalled(recalled.filter((each) => each !== key));
  };

  /** Once an import has gone through, its answers are known to be good. */
  const remember = () => {
    const memory = stored();
    for (const question of questions) {
      const [key, value] = [memoryKeyOf(question, files), answers[question.key]];
      if (key && value !== undefined) memory.delete(key);
      if (key && value) memory.set(key, value);
    }
    localStorage.setItem(STORE, JSON.stringify([...memory].slice(-MOST_REMEMBERED)));
  };

  const params: Record<string, string[]> = {};
  for (const [key, value] of Object.entries(answers))
    if (value) (params[key.split(' ')[0]!] ??= []).push(value);
  const reset = () => {
    setQuestions([]);
    setRecalled([]);
    // What was chosen before any file was dropped is meant for it.
    if (files.length > 0) setAnswers({});
  };
  return { questions, answers, recalled, params, ask, answer, remember, reset };
}

export type Answers = ReturnType<typeof useAnswers>;
