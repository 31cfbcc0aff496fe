import { labelOf, type Words } from '#events';
import type { Action, Verdict, View } from '../../engine/index.js';
import { type Particulars, statedParticulars } from '../../ship/index.js';
import { failure } from '../lashing/vehicles.js';

type Figure = number | string | boolean;

/** One requirement, and her figure for it. */
export interface Check {
  /** The field or term that it is about. */
  readonly id: string;
  readonly what: Words;
  readonly bound: 'least' | 'most' | 'provided';
  /** Null where it is not on record, or rests on what is not. */
  readonly actual: Figure | null;
  readonly limit: Figure | null;
  readonly unit?: string;
  readonly met: boolean | null;
}

/** A field, which has its label, or words of its own. */
type What = string | (Words & { readonly id?: string });

function named(what: What): Pick<Check, 'id' | 'what'> {
  if (typeof what === 'string') return { id: what, what: labelOf(what) ?? { en: what, zh: what } };
  return { id: what.id ?? what.en, what: { en: what.en, zh: what.zh } };
}

/** A field's choice, or an event's field, where the word has other senses. */
export const term = (id: string, within: string): Words & { readonly id: string } => ({
  id,
  ...(labelOf(id, within) ?? named(id).what),
});

/** It takes off the last bits of binary arithmetic, so that a figure at its limit meets it. */
const tidy = (figure?: number) =>
  figure === undefined || Number.isNaN(figure) ? null : Number(figure.toFixed(4));

const bounded =
  (bound: 'least' | 'most') =>
  (what: What, hers: number | undefined, required: number | undefined, unit?: string): Check => {
    const [actual, limit] = [tidy(hers), tidy(required)];
    const met =
      actual === null || limit === null ? null : bound === 'least' ? actual >= limit : actual <= limit;
    return { ...named(what), bound, actual, limit, ...(unit && { unit }), met };
  };

export const atLeast = bounded('least');
export const atMost = bounded('most');

export const provided = (what: What, yes: boolean | undefined): Check => ({
  ...named(what),
  bound: 'provided',
  actual: yes ?? null,
  limit: true,
  met: yes ?? null,
});

/** For a grade with a name, such as a fire rating. */
export const graded = (what: What, actual: string | undefined, limit: string, met?: boolean): Check => ({
  ...named(what),
  bound: 'least',
  actual: actual ?? null,
  limit,
  met: met ?? null,
});

/** The fields that fail or are not on record. */
export const unmet = (checks: readonly Check[]) => checks.filter(({ met }) => !met).map(({ id }) => id);

function figureText({ id, unit }: Check, figure: Figure | null, language: keyof Words): string {
  const label = typeof figure === 'string' && labelOf(figure, id)?.[language];
  return label || `${figure}${unit ? ` ${unit}` : ''}`;
}

function checkText(check: Check, language: keyof Words): string {
  const { what, bound, met } = check;
  if (met === null) return what[language];
  const [actual, limit] = [check.actual, check.limit].map((figure) => figureText(check, figure, language));
  if (language === 'zh') {
    if (bound === 'provided') return `${what.zh}：${met ? '有' : '无'}`;
    return `${what.zh} ${actual}，应${bound === 'least' ? '不低于' : '不超过'} ${limit}`;
  }
  if (bound === 'provided') return `${what.en}: ${met ? 'yes' : 'no'}`;
  return `${what.en}: ${actual}, against at ${bound} ${limit}`;
}

const MOST_LISTED = 5;

function listed(checks: readonly Check[]): Words {
  const more = checks.length - MOST_LISTED;
  const each = (language: keyof Words) =>
    checks.slice(0, MOST_LISTED).map((check) => checkText(check, language));
  return {
    en: each('en').join('; ') + (more > 0 ? `; and ${more} more` : ''),
    zh: each('zh').join('；') + (more > 0 ? `；另有 ${more} 项` : ''),
  };
}

interface Judged extends Omit<Verdict, 'status' | 'message'> {
  /** At least one. */
  readonly checks: readonly Check[];
  /** The text only advises, so a failure is never a breach. */
  readonly advisory?: boolean;
}

/** The one reader of requirements. A failure outranks a gap, and is `due` in port and a breach at sea. */
export function judge({ read }: View, { checks, advisory, values, ...about }: Judged): Verdict {
  const [failed, gaps] = [false, null].map((state) => checks.filter(({ met }) => met === state)) as [
    Check[],
    Check[],
  ];
  const telling = [failed, gaps].find(({ length }) => length > 0) ?? checks;
  const { actual, limit } = telling[0]!;
  const { en, zh } = listed(telling);
  const verdict = {
    ...about,
    values: { actual, limit, missing: failed.map(({ id }) => id), checks, ...values },
  };
  if (failed.length > 0) {
    const message = {
      en: `${en}. Put it right, and declare it again.`,
      zh: `${zh}。请纠正后重新申报。`,
    };
    return { ...verdict, status: advisory ? 'due' : read(failure), message };
  }
  return gaps.length > 0
    ? { ...verdict, status: 'unknown', message: { en: `Not on record: ${en}.`, zh: `尚无记录：${zh}。` } }
    : { ...verdict, status: 'ok', message: { en: `${en}.`, zh: `${zh}。` } };
}

/** The verdict where the requirement turns on something that her registration leaves out. */
export function lacking(view: View, field: keyof Particulars, about: Partial<Judged> = {}): Verdict {
  const { entry, ...data } = view.read(statedParticulars);
  const actions: Action[] = [{ type: 'vessel.registered', data }];
  return judge(view, { ...about, checks: [provided(field, undefined)], evidence: [entry], actions });
}

export const DECLARED_REACH =
  'A declaration stands until it is made again or withdrawn. It is taken as declared: a surveyor confirms it.';
