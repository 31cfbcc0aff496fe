import { type ByName, fold, lookup, rule, timeText, type Verdict, without } from '../../../engine/index.js';
import { isPassengerShip, type Logged, particulars } from '../../../ship/index.js';
import { amend } from '../actions.js';
import { recordedBooklet } from '../booklet.js';

/** The fuel tanks that have taken ballast, each with the entry that first put it there. */
export const ballastedFuelTanks = fold<ByName<Logged>>({
  name: 'stability.oily-ballast',
  initial: {},
  on: {
    'ballast.moved': (all, { id, at, data: { fromTank, toTank } }, { read }) => {
      const isForFuel = (name?: string) =>
        read(recordedBooklet)?.data.tanks?.some(
          ({ tank, contents }) => tank === name && (contents === 'fuel-oil' || contents === 'diesel-oil'),
        );
      // From one fuel tank to another it is fuel that moves, unless the first holds ballast.
      const isWater = !isForFuel(fromTank) || lookup(all, fromTank!);
      return isForFuel(toTank) && isWater && !lookup(all, toTank!)
        ? { ...all, [toTank!]: { entry: id, at } }
        : all;
    },
    'oily-ballast.discharged': (all, { data }) => without(all, data.tank),
  },
});

export const ballastInFuelTank = rule({
  id: 'ballast.in-fuel-tank',
  title: { en: 'Ballast in a fuel tank', zh: '燃油舱装载压载水' },
  citation: 'SOLAS II-1/20.2',
  test: 'A passenger or special purpose ship should not carry ballast in a fuel tank. It is `due` from when she takes it in until it is discharged through a separator or to a reception facility.',
  reach:
    "It rests on the tank's `contents` in her booklet at the time. Pumping the tank out, or recording a new loading, does not end it.",
  assess({ read }) {
    const ship = read(particulars);
    if (!isPassengerShip(ship) && ship.type !== 'special-purpose') return undefined;
    return Object.entries(read(ballastedFuelTanks)).map(([tank, { entry, at }]): Verdict => ({
      subject: tank,
      status: 'due',
      message: {
        en: `It took ballast at ${timeText(at)}. Discharge that through the oily water separator or ashore.`,
        zh: `该舱于 ${timeText(at)} 装入压载水。请经油水分离设备排放或排至接收设施。`,
      },
      evidence: [entry],
      actions: [{ type: 'oily-ballast.discharged', data: { tank } }, amend(entry)],
    }));
  },
});
