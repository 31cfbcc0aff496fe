/** A request that cannot be met, answered as an RFC 9457 problem. `detail` says what to do about it. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly extra: { errors?: readonly object[]; retryAfterS?: number } = {},
  ) {
    super(detail);
  }

  static notFound(what: string): Problem {
    return new Problem(404, `There is no ${what}`);
  }
}
