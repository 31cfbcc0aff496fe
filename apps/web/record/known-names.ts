import { paperKinds } from '#events';
import type { ShipReport } from '../lib/report.js';
import { label, language, say } from '../lib/words.js';

export type Choice = readonly [value: string, title: string];

/** The event that gives a thing its name. There it is typed, and everywhere else chosen. */
const namedBy: Record<string, string> = {
  door: 'door.registered',
  bdn: 'fuel.delivered',
  engine: 'engine.registered',
  consignment: 'dangerous-goods.loaded',
};

const byTitle = (a: Choice, b: Choice) => a[1].localeCompare(b[1], language);
const plainly = (names: readonly string[] = []) => [...new Set(names)].map((name): Choice => [name, name]);

/** Names that the ship already uses, so that "Bow door" does not become "bow door" by a slip. */
export function knownNames(
  field: string,
  type: string,
  examples: readonly string[] = [],
  report?: ShipReport,
): readonly Choice[] {
  if (namedBy[field] === type) return [];
  const subjects = (rule: string) =>
    report?.findings.flatMap((one) => (one.rule === rule && one.subject) || []);
  switch (field) {
    case 'certificate': {
      const hers =
        report?.certificates?.map(({ certificate, name }): Choice => [certificate, say(name)]) ?? [];
      const others = paperKinds.filter((kind) => !hers.some(([held]) => held === kind));
      return [...hers, ...others.map((kind): Choice => [kind, label(kind, field)]).sort(byTitle)];
    }
    case 'door':
      return plainly(report?.doors?.map(({ door }) => door));
    case 'bdn':
    case 'toBdn':
    case 'pilotBdn':
      return (report?.fuel?.onBoard ?? []).map(({ bdn, product, sulphurPercent }) => [
        bdn,
        [bdn, product, typeof sulphurPercent === 'number' && `${sulphurPercent}% S`]
          .filter(Boolean)
          .join(' · '),
      ]);
    case 'tank':
    case 'fromTank':
    case 'toTank':
      return plainly(report?.stability?.bookletTanks.map(({ tank }) => tank));
    case 'space':
      return type === 'space.registered' || type === 'coating.declared'
        ? []
        : plainly(
            report?.declarations?.flatMap((one) => (one.type === 'space.registered' && one.name) || []),
          );
    case 'consignment':
      return plainly(subjects('dangerous-goods.stowage'));
    case 'engine':
      return plainly(subjects('nox.limit'));
    default:
      return examples.map((one): Choice => [one, label(one, field)]).sort(byTitle);
  }
}

/** The browser knows these as regions, but no ship flies their flag. */
const NOT_FLAGS = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];

let flags: Choice[] | undefined;

export function flagChoices(): readonly Choice[] {
  const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  return (flags ??= letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter(
      (code) => names.of(code) && new Intl.Locale(`und-${code}`).region === code && !NOT_FLAGS.includes(code),
    )
    .map((code): Choice => [code, `${names.of(code)} (${code})`])
    .sort(byTitle));
}
