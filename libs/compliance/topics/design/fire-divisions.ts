import { fireRatings } from '#events';
import { rule, type Verdict, type View } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { declareAgain, type Declared, declared } from './declarations.js';
import { tabled } from './fire-tables.js';
import { DECLARED_REACH, graded, judge, lacking } from './requirement.js';
import { isDomesticFerry } from './ships.js';

type Division = Declared<'fire-division.declared'>;

const divisions = declared('fire-division.declared');

const [CARGO_SPACE, OPEN_DECK, ENCLOSED_VEHICLE_SPACE] = [8, 10, 11];

const strengthOf = (rating: string) => (fireRatings as readonly string[]).indexOf(rating);

/** Every "A" division is of steel, and bare steel does not burn, which is all that "C" asks. */
function meets(rating: Division['rating'], limit: string): boolean {
  if (limit === 'steel') return rating === 'steel' || rating.startsWith('A');
  return strengthOf(rating === 'steel' ? 'C' : rating) >= strengthOf(limit);
}

/** 9/4.3.1.3: with many passengers she is held to a higher class. */
const fireClassOf = (roRoClass: number, passengers: number) =>
  Math.max(1, roRoClass - (passengers >= 1000 ? 2 : passengers >= 500 ? 1 : 0)) as 1 | 2 | 3;

function byTable(division: Division, fireClass: 2 | 3): string {
  const { kind, categories, sprinklers, openRoRo, underNote, zoneBoundary } = division;
  const limit = tabled(fireClass, kind, categories, { s: sprinklers, r: !openRoRo, n: underNote });
  if (!zoneBoundary || fireClass !== 2 || kind !== 'bulkhead') return limit;
  const isExcepted = categories.includes(CARGO_SPACE) || categories.includes(OPEN_DECK);
  return limit === 'C' || limit === 'B-0' || (limit === 'steel' && !isExcepted) ? 'A-0' : limit;
}

/** 9/4.3.5.5, 4.3.5.6 and 4.3.9.4, whatever the table says. */
function roundVehicles(division: Division, passengers: number): string | undefined {
  const { kind, categories, openRoRo, lowRisk, escapeDeck } = division;
  const open = openRoRo ? [CARGO_SPACE, ...(kind === 'bulkhead' ? [OPEN_DECK] : [])] : [];
  const vehicles = [ENCLOSED_VEHICLE_SPACE, ...open].find((category) => categories.includes(category));
  if (!vehicles || passengers < 100) return undefined;
  const beyond = categories[1 - categories.indexOf(vehicles)];
  if (beyond === OPEN_DECK ? !escapeDeck : lowRisk) return 'A-0';
  return passengers >= 500 && vehicles === ENCLOSED_VEHICLE_SPACE ? 'A-60' : 'A-30';
}

function verdictOn(view: View, division: Division): Verdict {
  const { boundary: subject, rating, entry } = division;
  const { roRoClass, passengers, entry: registration } = view.read(particulars);
  if (!roRoClass) return lacking(view, 'roRoClass', { subject });
  if (passengers === undefined) return lacking(view, 'passengers', { subject });
  const fireClass = fireClassOf(roRoClass, passengers);
  const floor = roundVehicles(division, passengers);
  const table = fireClass === 1 ? undefined : byTable(division, fireClass);
  const isRaised = !!floor && strengthOf(floor) > strengthOf(table ?? 'none');
  const limit = isRaised ? floor : table;
  const evidence = [entry, registration];
  // Nothing asks for more than A-60, so that needs no table.
  if (!table && rating === 'A-60') {
    const message = { en: 'A-60 is the highest rating.', zh: 'A-60 为最高等级。' };
    return { subject, status: 'ok', message, values: { actual: rating, limit: limit ?? null }, evidence };
  }
  if (!limit || (!table && meets(rating, limit))) {
    return {
      subject,
      status: 'unknown',
      message: {
        en: 'For fire she counts as class 1, whose tables Plimsoll does not hold. Check it against her approved plan, and set this aside.',
        zh: '本船防火按 I 级客滚船要求，Plimsoll 未收录其分隔表。请对照批准的图纸核查后，将本项设为另行管理。',
      },
      evidence,
      actions: [{ type: 'rule.set-aside', data: { rule: 'fire.division' } }],
    };
  }
  return judge(view, {
    subject,
    citation: `China domestic rules 2020, 9/${isRaised ? '4.3.9.4' : `4.3.5.${fireClass + 1}`}`,
    checks: [graded('rating', rating, limit, meets(rating, limit))],
    evidence,
    actions: [declareAgain('fire-division.declared', division, ['rating'])],
  });
}

export const fireDivision = rule({
  id: 'fire.division',
  title: { en: 'Fire division', zh: '耐火分隔' },
  citation: 'China domestic rules 2020, 9/4.3.5, 4.3.9.4',
  test: 'On a China domestic ro-ro passenger ship, each declared bulkhead and deck has the rating that the tables of her class give for the spaces on its two sides. From 500 passengers she counts one class higher, and from 1,000 as class 1. A vehicle space’s boundaries are at least A-30 from 100 passengers, and an enclosed one’s A-60 from 500, but A-0 against an open deck or a space of low risk.',
  reach: DECLARED_REACH,
  gaps: 'Class 1’s tables and those of SOLAS are not held: in class 1 less than A-60 is `unknown`, and other ships are not judged. Boundaries that are not declared are not missed.',
  assess(view) {
    const all = view.read(divisions);
    if (all.length === 0 || !isDomesticFerry(view.read(particulars))) return undefined;
    return all.map((division) => verdictOn(view, division));
  },
});
