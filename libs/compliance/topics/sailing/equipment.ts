import { type DataOf, labelOf } from '#events';
import { type ByName, fold, rule, type Verdict, type View } from '../../engine/index.js';
import { vehicles } from '../lashing/vehicles.js';
import { atSeaAfter, isPassengerShip, type Logged, outOfService, particulars } from '../../ship/index.js';
import { carriesVehicles } from '../stability/vehicles.js';

type Equipment = DataOf<'equipment.changed'> & Logged;

/** It starts with a system, so it is safe to use with brackets. */
const keyOf = ({ system, space }: Pick<Equipment, 'system' | 'space'>) =>
  space ? `${system}/${space}` : system;

export const equipment = fold<ByName<Equipment>>({
  name: 'sailingEquipment',
  initial: {},
  on: {
    'equipment.changed': (all, { id, at, data }) => ({ ...all, [keyOf(data)]: { ...data, at, entry: id } }),
  },
});

function isNeeded(view: View, { system, space, at }: Equipment): boolean {
  const { read } = view;
  if (system === 'bnwas') return atSeaAfter(view, at);
  if (system === 'deck-fans') return Object.keys(read(vehicles)).length > 0 || read(carriesVehicles);
  const watch = read(equipment)[keyOf({ system: 'fire-watch', space })];
  return !(watch?.working && isPassengerShip(read(particulars)));
}

export const equipmentWorking = rule({
  id: 'equipment.working',
  subjectField: 'system',
  title: { en: 'Equipment that must be running', zh: '须保持运行的设备' },
  citation: 'SOLAS V/19.2.2.3; China domestic rules 2020, part 9',
  test: 'The bridge watch alarm runs at sea. An enclosed vehicle deck’s fans run while vehicles are aboard, and its fire detection always, unless a passenger ship keeps a continuous fire watch there. A failure is `due` in port and a breach at sea. The subject is the system, and the space if one is given (`deck-fans/Deck 3`).',
  reach: 'Each stays as it was last logged. Nothing is asked in dock or lay-up.',
  gaps: 'A system is known from its first entry. Every vehicle space of a passenger ship is taken as a special category space, and vehicles anywhere aboard as needing its fans.',
  assess(view) {
    const all = Object.values(view.read(equipment)).filter(({ system }) => system !== 'fire-watch');
    if (all.length === 0 || view.read(outOfService)) return undefined;
    return all.map((one): Verdict => {
      const { system, space, working, at, entry } = one;
      const about = { subject: keyOf(one), values: { working }, evidence: [entry] };
      if (working) return { ...about, status: 'ok', message: { en: 'Running.', zh: '运行中。' } };
      if (!isNeeded(view, one)) {
        return {
          ...about,
          status: 'ok',
          message: { en: 'Stopped, and not needed now.', zh: '已停用，目前无需运行。' },
        };
      }
      const name = labelOf(system, 'system');
      return {
        ...about,
        status: atSeaAfter(view, at) ? 'breach' : 'due',
        message: {
          en: `${name?.en}${space ? ` (${space})` : ''}: stopped. Put it back in service, and log it.`,
          zh: `${name?.zh}${space ? `（${space}）` : ''}已停用。请恢复运行并记录。`,
        },
        actions: [{ type: 'equipment.changed', data: { system, space, working: true } }],
      };
    });
  },
});
