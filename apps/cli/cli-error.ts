export const BAD_INPUT = 2;

/** Something the user can mend. It is printed as it is, with no stack. */
export class CliError extends Error {
  constructor(
    message: string,
    readonly exitCode = BAD_INPUT,
  ) {
    super(message);
  }
}
