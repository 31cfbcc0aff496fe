import type { Field } from '../cells/field.js';
import { readValue } from '../cells/values.js';
import { plain } from '../cells/words.js';
import { type Context, FormatError, type Place, quoted } from '../reading.js';
import type { Figures } from './axes.js';
import { fieldCalled, type Kind } from './kinds.js';

/** The rows under one title: a sheet, or a section of one. */
export interface Part {
  readonly kind: Kind;
  readonly name?: string;
  readonly place: Place;
  readonly rows: Figures[];
  /** Its trim is from its title, and not from a column. */
  readonly isTitled?: boolean;
}

/** What the user may say of one sheet, tank or hold, as `NAME.field=value`. */
const OF_ONE = /^(?:(.+)\.)?(trimM|densityTM3|opening)$/;

export const isOfOne = (name: string) => OF_ONE.test(name);

export function readStated(name: string, text: string, field: Field): unknown {
  try {
    return readValue(text, field, { decimal: 'point' });
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const what = `${name} ${quoted(text)}`;
    const words = { en: `${what} ${error.message}`, zh: `${what} ${error.messageZh ?? error.message}` };
    throw new FormatError(words, { option: 'set', field: name, example: `${name}=VALUE` });
  }
}

/** A booklet's tables as they were read, each row with the place that it came from. */
export class Draft {
  readonly parts: Part[] = [];
  readonly places = new WeakMap<object, Place>();
  rowCount = 0;

  constructor(readonly context: Context) {}

  rowsOf(name: string): Figures[] {
    return this.parts.filter(({ kind }) => kind.name === name).flatMap(({ rows }) => rows);
  }

  /** Something made of a row is found where that row was. */
  from<Made extends object>(row: object, made: Made): Made {
    this.places.set(made, this.places.get(row) ?? {});
    return made;
  }

  /** What the user said of a sheet or a tank, or else of all of them. */
  stated(owner: string | undefined, field: string): unknown {
    const said = (this.context.options.set ?? []).flatMap(([name, text]) => {
      const [, of, what] = OF_ONE.exec(name) ?? [];
      return what === field ? { of: of && plain(of), name, text } : [];
    });
    const found = said.find(({ of }) => of === plain(owner ?? '')) ?? said.find(({ of }) => !of);
    return found && readStated(found.name, found.text, fieldCalled(field));
  }

  /** The deepest place that is known along a path such as `tanks[3].rows[4].lcgM`. */
  placeIn(data: object, path: string): Place | undefined {
    let [node, place]: [unknown, Place | undefined] = [data, undefined];
    for (const step of path.split(/[.[\]]+/)) {
      node = (node as Record<string, unknown> | undefined)?.[step];
      place = this.places.get(node as object) ?? place;
    }
    return place;
  }
}
