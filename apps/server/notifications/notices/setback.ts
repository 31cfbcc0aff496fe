/** What a receiver's refusal asks of us, beyond trying again later. */
export interface Asking {
  /** It will never take this message, or never another. */
  readonly never?: 'this' | 'again';
  /** It is overloaded, so its other messages wait too. */
  readonly busy?: boolean;
  readonly retryAfterMs?: number;
}

/** Why a message did not arrive, fit to store and to show. */
export class Setback extends Error {
  constructor(
    reason: string,
    readonly asking: Asking = {},
  ) {
    super(
      reason
        .replace(/\p{Cc}/gu, ' ')
        .slice(0, 300)
        .toWellFormed(),
    );
  }

  static from(error: NodeJS.ErrnoException): Setback {
    return error instanceof Setback ? error : new Setback(error.message || error.code || 'Failed');
  }
}
