import type { Words } from '#events';

/** Rows count from 1 and columns are letters, as in a spreadsheet. */
export interface Place {
  readonly file?: string;
  readonly sheet?: string;
  readonly row?: number;
  readonly column?: string;
}

export type OptionName =
  | 'vessel'
  | 'type'
  | 'at'
  | 'timezone'
  | 'dateOrder'
  | 'decimal'
  | 'encoding'
  | 'column'
  | 'value'
  | 'set'
  | 'mmsi'
  | 'replaces'
  | 'origin'
  | 'trim';

/** What the user can say to settle a fault. The command words it as a flag, and the console as a control. */
export interface Remedy {
  readonly option: OptionName;
  /** The column, or for `value` the cell's text, that wants a meaning. */
  readonly heading?: string;
  /** The field that wants a column, or for `set` a value. */
  readonly field?: string;
  /** Each value is just what the option takes: `dmy`, `Menge=massT`, or `Menge=` to leave the column out. */
  readonly choices?: readonly { readonly value: string; readonly label: Words | string }[];
  /** What the option takes, where the choices are too many to print, or none may be right. */
  readonly example?: string;
}

export interface ImportFault extends Place {
  /** It names no flag and no control: the remedy says what would settle it. */
  readonly message: string;
  readonly messageZh?: string;
  readonly option?: OptionName;
  readonly remedy?: Remedy;
}

/** Text that has no Chinese is shown in English. */
export const inBoth = (text: string | Words): Words =>
  typeof text === 'string' ? { en: text, zh: text } : text;

/** Something wrong with a cell, a sheet or a whole file, depending on who catches it. */
export class FormatError extends Error {
  readonly messageZh?: string;
  readonly option?: OptionName;
  readonly remedy?: Remedy;

  constructor(
    message: string | Words,
    remedy?: OptionName | Remedy,
    readonly place: Place = {},
  ) {
    super(inBoth(message).en);
    if (typeof message !== 'string') this.messageZh = message.zh;
    if (typeof remedy === 'object') this.remedy = remedy;
    this.option = typeof remedy === 'object' ? remedy.option : remedy;
  }
}

/** Any other error is a fault of ours, and is thrown on. */
export function faultOf(error: unknown, place: Place): ImportFault {
  if (!(error instanceof FormatError)) throw error;
  const { message, messageZh, option, remedy } = error;
  return { ...place, ...error.place, message, messageZh, option, remedy };
}

/** A value in a message. Files must not be able to drive the terminal. */
export const quoted = (value: unknown) => {
  const text = String(value);
  return `"${text.slice(0, 60).replace(/\p{Cc}/gu, ' ')}${text.length > 60 ? '…' : ''}"`;
};

export function describeAt({ file, sheet, row, column }: Place, message: string): string {
  const parts = [file, sheet && `sheet ${quoted(sheet)}`, row && `row ${row}`, column && `column ${column}`];
  return [parts.filter(Boolean).join(', '), message]
    .filter(Boolean)
    .join(': ')
    .replace(/\p{Cc}/gu, ' ');
}
