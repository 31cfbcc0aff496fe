import type { Cell } from '../../cells/cell.js';
import { isVesselId, readVessel, unknownShip, vesselsNamed } from '../../cells/names.js';
import { keyOf, plain } from '../../cells/words.js';
import { type Context, type Fleet, FormatError, quoted } from '../../reading.js';
import { filledCells } from '../../tables/sheet.js';
import type { Table } from '../../tables/table.js';
import { itemIn, periodIn } from './subjects.js';

/** The title block and the sheet's name, as one text. */
export const titleOf = ({ title, sheet }: Table) =>
  [...title.flatMap(filledCells), sheet.place.sheet ?? ''].map(plain).join(' | ');

/** The year that a title gives, if it gives just one. */
export function yearIn(table: Table): number | undefined {
  const years = new Set(titleOf(table).match(/(?<![\d/.-])20\d\d(?![\d/.]|-\d)/g));
  return years.size === 1 ? Number([...years][0]) : undefined;
}

const TOPIC =
  /^(sheet|table|page|tab|part|section)? ?\d*$|\b(cert\w*|statutory|class\w*|flag|trading|insurance|others?|misc\w*|general|docs?|documents?|papers|surveys?|drills?|bunkers?|fuel|noon|log|data|list|register|fleet|safety|solas|marpol|ism|isps|mlc|lsa|ffe|life[- ]?saving|fire[- ]?fighting|navigation|radio|equipment|services?|inspections?|deck|engine|monthly|weekly|quarterly|annual|current|old|archive|doors?|cargo|ballast|voyages?|20\d\d)\b|证书|法定|船级|保险|其他|演习|检验|记录|台账|工作表|设备|年/;

/** A section or a sheet that is named after a subject or a time, and so after no ship. */
export const isTopic = (name: Cell) => TOPIC.test(plain(name)) || Boolean(periodIn(name) ?? itemIn(name));

const LABELLED =
  /(?:^|\| |\s)(?:(?:name of )?(?:vessel|ship)(?:'s)?(?: name)?|船名|船舶名称) ?(?::(?: \|)?|\|) ?([^|]+?)(?= \||$| - | imo\b|,| \S+:)/;
const PREFIXED =
  /(?:^|[ (|])(m[./]?v\.? [^|]+?|m[./]t\.? [^|]+?|(?<=^|\| )mt [^|]+?)(?= \||$| - | imo\b|[,(:])/;

/** The ship that some words name: by her number or a known name, or else only by a name that is not known. */
export function shipIn(
  cells: readonly Cell[],
  table: Table,
  fleet?: Fleet,
): { vessel?: string; name?: string } {
  const text = cells.map(plain).join(' | ');
  const name = (LABELLED.exec(text) ?? PREFIXED.exec(text))?.[1]?.trim();
  const stated = [name, ...cells].find((each) => each !== undefined && table.meant(each) !== each);
  if (stated !== undefined && isVesselId(String(table.meant(stated))))
    return { vessel: String(table.meant(stated)) };

  // A company has an IMO number too.
  const numbers = [
    ...text.matchAll(
      /(?<!(?:company|owner|manager)'?s? )(?:imo|识别号|official n)\D{0,14}?((?:cn)?\d{7,11})\b|^(\d{7})$/g,
    ),
  ];
  const numbered = new Set(numbers.map(([, labelled, alone]) => (labelled ?? alone!).toUpperCase()));
  if (numbered.size === 1) return { vessel: readVessel([...numbered][0]!) };
  const [labelled, ...more] = name ? vesselsNamed(name, fleet) : [];
  if (labelled && more.length === 0) return { vessel: labelled };

  const words = ` ${text.replace(/\p{Script=Han}+/gu, ' $& ').replace(/[^\p{L}\p{N}|]+/gu, ' ')} `;
  const within = (fleet?.vessels ?? []).filter(({ name = '' }) => {
    const own = plain(name)
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim();
    if (/\p{Script=Han}/u.test(own))
      return new RegExp(`${keyOf(own)}(?!\\d)`).test(words.replaceAll(' ', ''));
    // "Marram Bay II" is another ship, and "Marram Bay Shipping" her owner.
    return own !== '' && new RegExp(` ${own} (?!(\\d{1,3}|i{2,3}|shipping|maritime|ltd|inc) )`).test(words);
  });
  const isWithinName = (own = '') =>
    !name || keyOf(name).replace(/^m[vt]/, '') === keyOf(own) || isTopic(name);
  return within.length === 1 && isWithinName(within[0]!.name) ? { vessel: within[0]!.vessel } : { name };
}

/** Whose sheet this is, by its title block or its name. One that may be another ship's is never given to the stated vessel. */
export function shipOfSheet(table: Table, { fleet, options }: Context): string | undefined {
  const { place, workbook = [] } = table.sheet;
  const inTitle = shipIn(table.title.flatMap(filledCells), table, fleet);
  const inName = shipIn([place.sheet ?? ''], table, fleet);
  if (inTitle.vessel && inName.vessel && inTitle.vessel !== inName.vessel) {
    throw new FormatError({
      en: `is named after ${inName.vessel}, but its title names ${inTitle.vessel}. Correct one of them.`,
      zh: `的名称指向 ${inName.vessel}，标题却指向 ${inTitle.vessel}。请更正其一。`,
    });
  }
  const vessel = inTitle.vessel ?? inName.vessel;
  if (vessel) return vessel;

  const headings = filledCells(table.header).join();
  const hasTwin = workbook.some(
    (other) =>
      other.place.sheet !== place.sheet && other.head.some((row) => filledCells(row).join() === headings),
  );
  const name = inTitle.name ?? inName.name ?? (hasTwin && !isTopic(place.sheet!) ? place.sheet : undefined);
  if (name === undefined || (options.vessel && !fleet && !hasTwin)) {
    const file =
      place.file
        ?.split(/[/\\]/)
        .pop()
        ?.replace(/\.\w+$/, '') ?? '';
    return options.vessel ? undefined : shipIn([file], table, fleet).vessel;
  }
  const { message, messageZh, remedy } = unknownShip(name, fleet);
  throw new FormatError({ en: `${quoted(name)} ${message}`, zh: `${quoted(name)} ${messageZh}` }, remedy);
}
