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
  const remedy =
    remark.remedy ?? (remark.option && !isRepeatable(remark.option) ? { option: remark.option } : undefined);
  if (!remedy) return undefined;
  const { option, heading, field } = remedy;
  const key = isRepeatable(option) ? `${option} ${heading ?? `for ${field ?? remark.message}`}` : option;
  return { key, remedy, remark };
}

/**
 * What a heading or a name means holds for any file. How dates are written, what a blank means and what may be
 * left out hold for files of the same name. Whose file it is, and when it was, are asked each time.
 */
function memoryKeysOf(
  { key, remedy }: Question,
  files: readonly File[],
): { forName?: string; forAny?: string } {
  if (!['column', 'value', 'dateOrder', 'decimal', 'encoding', 'timezone', 'type'].includes(remedy.option))
    return {};
  const forName = `${key} in ${files.map(({ name }) => name.replace(/\(\d+\)|[\d\s_-]+/g, '')).join()}`;
  const isWritten = remedy.heading
    ? !/^(\(blank\)|Cells|[A-Z]{1,2})$/.test(remedy.heading)
    : remedy.field !== undefined;
  return { forName, forAny: isWritten ? key : undefined };
}

/** A column is remembered by its heading, whether that or its field was asked for. */
const keyOfPair = ({ remedy }: Question, value: string) => `${remedy.option} ${value.split('=')[0]}`;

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
export function useAnswers(files: readonly File[], given: Readonly<Record<string, string>> = {}) {
  const [questions, setQuestions] = useState<readonly Question[]>([]);
  const [answers, setAnswers] = useState(given);
  const [recalled, setRecalled] = useState<readonly string[]>([]);

  const ask = (remarks: readonly ImportRemark[]) => {
    const known = new Map(questions.map((question) => [question.key, question]));
    const memory = stored();
    const again: Record<string, string> = {};
    for (const question of remarks.flatMap((remark) => questionOf(remark) ?? [])) {
      if (known.has(question.key)) continue;
      known.set(question.key, question);
      const { forName = '', forAny = '' } = memoryKeysOf(question, files);
      const chosen = question.remedy.choices?.find(
        (each) => memory.get(keyOfPair(question, each.value)) === each.value,
      );
      const value = memory.get(forName) ?? (forAny && (memory.get(forAny) ?? chosen?.value));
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
      const [{ forName, forAny }, value] = [memoryKeysOf(question, files), answers[question.key]];
      if (value === undefined) continue;
      for (const key of [forName, forAny]) memory.delete(key ?? '');
      const key = value.endsWith('=') ? forName : forAny ? keyOfPair(question, value) : forName;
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
    if (files.length > 0) setAnswers(given);
  };
  return { questions, answers, recalled, params, ask, answer, remember, reset };
}

export type Answers = ReturnType<typeof useAnswers>;
