import type { FieldFault, Words } from '#events';

/** A request that cannot be met, answered as an RFC 9457 problem. `detail` says what to do about it. */
export class Problem extends Error {
  readonly detail: Words;

  /** Plain text is for what a library has worded. */
  constructor(
    readonly status: number,
    detail: Words | string,
    readonly extra: { errors?: readonly object[]; retryAfterS?: number } = {},
  ) {
    const words = typeof detail === 'string' ? { en: detail, zh: detail } : detail;
    super(words.en);
    this.detail = words;
  }

  /** "There is no ...", "没有……". */
  static notFound(en: string, zh = en): Problem {
    return new Problem(404, { en: `There is no ${en}`, zh: `没有${zh}` });
  }

  /** Each message follows its field's name, or `whole` where it has none. */
  static inFields(errors: readonly FieldFault[], whole: Words = { en: 'It', zh: '内容' }): Problem {
    const en = errors.map(({ field, message }) => `${field || whole.en} ${message}`).join('; ');
    const zh = errors
      .map((fault) => `${fault.field || whole.zh} ${fault.messageZh ?? fault.message}`)
      .join('；');
    return new Problem(400, { en, zh }, { errors });
  }
}
