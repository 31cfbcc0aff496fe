import { type Action, fold, rule, type Verdict } from '../../engine/index.js';
import {
  atSeaAfter,
  atSeaSince,
  isChinaDomestic,
  isPassengerShip,
  type Logged,
  type Particulars,
  particulars,
  voyage,
} from '../../ship/index.js';

/** SOLAS I/2(f): with more she is a passenger ship. */
const ON_ANY_SHIP = 12;
const GOODS_DECK_M2_A_PASSENGER = 25;

/** Whether she has ever given her passengers on departure. */
export const countsPassengers = fold<boolean>({
  name: 'countsPassengers',
  initial: false,
  on: { 'voyage.departed': (counts, { data }) => counts || data.passengers !== undefined },
});

function mostPassengers(ship: Particulars): number {
  const { passengers, seatsAndBerths, goodsDeckM2 } = ship;
  return Math.min(
    passengers ?? (isPassengerShip(ship) ? Infinity : ON_ANY_SHIP),
    (isChinaDomestic(ship) ? seatsAndBerths : undefined) ?? Infinity,
    goodsDeckM2 ? Math.floor(ON_ANY_SHIP + goodsDeckM2 / GOODS_DECK_M2_A_PASSENGER) : Infinity,
  );
}

export const passengersLimit = rule({
  id: 'passengers.limit',
  title: { en: 'Number of passengers', zh: '载客人数' },
  citation: 'SOLAS I/2(f), II-1/14; China domestic rules 2020, part 9',
  test: 'At sea, the passengers given on departure are no more than she is registered for (12 on a cargo ship, unless registered otherwise); on a China domestic ship, than her fixed seats and berths; and with doors between goods vehicle decks, than 12 and one for each 25 m² of those decks.',
  reach:
    'A count serves one departure. A passenger ship that has ever given one, or has registered her seats or goods decks, is `unknown` when she sails without.',
  assess({ read }): Verdict | undefined {
    const { atSea, departure } = read(voyage);
    if (!atSea || !departure) return undefined;
    const ship = read(particulars);
    const { entry, at: _at, ...sailed } = departure;
    const { passengers: actual, ...uncounted } = sailed;
    const evidence = [entry, ship.entry];
    const amending = { type: 'entry.amended', data: { target: entry, data: uncounted } } satisfies Action;
    const limit = mostPassengers(ship);
    if (actual === undefined) {
      if (!isPassengerShip(ship) || !(read(countsPassengers) || ship.seatsAndBerths || ship.goodsDeckM2))
        return undefined;
      const message = {
        en: 'Her departure does not say how many passengers are aboard. Add them to it.',
        zh: '离港记录未填写在船旅客人数。请补充。',
      };
      return { status: 'unknown', message, evidence, actions: [amending] };
    }
    if (limit === Infinity) {
      const { entry: _entry, ...data } = ship;
      const message = {
        en: 'Her registration does not say how many passengers she may carry. Add that.',
        zh: '船舶登记中没有乘客定额。请补充。',
      };
      return { status: 'unknown', message, evidence, actions: [{ type: 'vessel.registered', data }] };
    }
    const over = actual > limit;
    return {
      status: over ? 'breach' : 'ok',
      message: {
        en: `She has ${actual} passengers, and may carry ${limit}.${over ? ' Land the excess, or correct the count.' : ''}`,
        zh: `在船旅客 ${actual} 人，限额 ${limit} 人。${over ? '请安排超员旅客离船，或更正人数。' : ''}`,
      },
      values: { actual, limit },
      evidence,
      actions: [{ type: 'voyage.arrived', data: {} }, amending],
    };
  },
});

interface OnDeck extends Logged {
  readonly state: 'clear' | 'entered' | 'unchecked';
}

/** Null until either is logged. Passengers go down to their vehicles in every port. */
export const passengersOnDeck = fold<OnDeck | null>({
  name: 'passengersOnVehicleDeck',
  initial: null,
  on: {
    'vehicle-deck.cleared': (_, { id, at }) => ({ state: 'clear', at, entry: id }),
    'vehicle-deck.entered': (last, { id, at, data }, before) =>
      data.authorisedBy
        ? (last ?? { state: before.read(voyage).atSea ? 'clear' : 'unchecked', at, entry: id })
        : { state: 'entered', at, entry: id },
    'voyage.arrived': (last, { id, at }) => last && { state: 'unchecked', at, entry: id },
  },
});

const accessWords = {
  clear: { en: 'No passenger is on them without consent.', zh: '无旅客未经同意进入。' },
  entered: {
    en: 'A passenger is on an enclosed vehicle deck at sea without consent. Clear it, and log that.',
    zh: '航行中有旅客未经同意进入封闭车辆甲板。请清场并记录。',
  },
  unchecked: {
    en: 'The log does not say that the vehicle decks were cleared for this voyage. Check them, and log it.',
    zh: '记录未表明本航次车辆甲板已清场。请检查并记录。',
  },
};

export const deckAccess = rule({
  id: 'vehicle-deck.access',
  title: { en: 'Passengers on vehicle decks', zh: '旅客进入车辆甲板' },
  citation: 'SOLAS II-1/23.9',
  test: 'On a ro-ro passenger ship at sea, no passenger is on an enclosed vehicle deck without the consent of the master or a designated officer. One who is logged there is a breach until the decks are logged as cleared.',
  reach: 'Each arrival outdates the last clearing.',
  gaps: 'It is followed once she has logged a clearing or an entry.',
  assess(view): Verdict | undefined {
    const deck = view.read(passengersOnDeck);
    if (!deck || view.read(particulars).type !== 'ro-ro-passenger' || !atSeaAfter(view, deck.at))
      return undefined;
    return {
      status: ({ clear: 'ok', entered: 'breach', unchecked: 'unknown' } as const)[deck.state],
      message: accessWords[deck.state],
      evidence: [deck.entry, view.read(atSeaSince)?.entry],
      actions: [{ type: 'vehicle-deck.cleared', data: {} }],
    };
  },
});
