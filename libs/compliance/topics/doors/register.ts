import { rule } from '../../engine/index.js';
import { atSeaSince, isPassengerShip, isRoRo, particulars } from '../../ship/index.js';
import { doorRegister } from './logged.js';

export const doorsRegistered = rule({
  id: 'door.register',
  title: { en: 'Doors on record', zh: '门和开口的登记' },
  citation: 'SOLAS II-1/22.11, 23.4',
  test: 'A passenger ship at sea with no door registered is `unknown`, since nothing shows her doors to be closed. So is a ro-ro ship with no bow, stern or side door, the inner bow door apart.',
  reach:
    'It rests on the register alone. A door that is logged but not registered shows under `log.reference`.',
  gaps: 'It cannot tell that the register is complete. A ferry with an open deck and no such door sets this rule aside.',
  assess({ read }) {
    const ship = read(particulars);
    if (!isPassengerShip(ship) && !isRoRo(ship)) return undefined;
    const all = Object.values(read(doorRegister));
    const watched = isRoRo(ship)
      ? all.some(({ kind, innerBow }) => kind === 'shell' && !innerBow)
      : all.length > 0;
    if (watched || !read(atSeaSince)) return undefined;
    return {
      status: 'unknown',
      message:
        all.length > 0
          ? {
              en: 'No bow, stern or side door is registered, so those that vehicles use are not being watched. Register them.',
              zh: '该船尚未登记首门、尾门或舷门，车辆出入的门因而无法监控。请登记。',
            }
          : {
              en: 'None of her doors is registered, so none is being watched. Register them.',
              zh: '该船尚未登记任何门或开口，因而无法监控。请登记。',
            },
      actions: [{ type: 'door.registered', data: isRoRo(ship) ? { kind: 'shell' } : {} }],
    };
  },
});
