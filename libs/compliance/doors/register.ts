import { rule } from '../engine/index.js';
import { atSea, isPassengerShip, isRoRo, particulars } from '../ship/index.js';
import { doorRegister } from './doors.js';

export const doorsRegistered = rule({
  id: 'door.register',
  title: { en: 'Doors on record', zh: '门和开口的登记' },
  citation: 'SOLAS II-1/22.11, 23.4',
  test: 'A passenger or ro-ro ship at sea with no door registered is `unknown`, since nothing shows her doors to be closed.',
  assess({ read }) {
    const ship = read(particulars);
    if (!isPassengerShip(ship) && !isRoRo(ship)) return undefined;
    if (Object.keys(read(doorRegister)).length > 0 || !read(atSea)) return undefined;
    return {
      status: 'unknown',
      message: {
        en: 'None of her doors is registered, so none is being watched. Register them.',
        zh: '该船尚未登记任何门或开口，因而无法监控。请登记。',
      },
    };
  },
});
