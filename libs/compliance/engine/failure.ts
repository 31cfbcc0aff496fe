/** Stands in for the state or value of a source that threw, so that only its own readers fail. */
export class Failure {
  constructor(readonly $failure: string) {}
}

/** A state as a stored snapshot gave it, where a failure is only an object with its one member. */
export function revived(state: unknown): unknown {
  const failure = (state as Partial<Failure> | null | undefined)?.$failure;
  return typeof failure === 'string' ? new Failure(failure) : state;
}

/** Takes a reader out of its computation, with the failure of what it read. */
export class FailedRead extends Error {
  constructor(readonly failure: Failure) {
    super(failure.$failure);
  }
}
