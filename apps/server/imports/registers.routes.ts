import { idOf, parseEvents } from '#events';
import { type Asked, Handles } from '../platform/http/routes.js';
import { Registers } from './registers.js';

@Handles('compareRegisters')
export class CompareRegisters {
  constructor(private readonly registers: Registers) {}

  async execute({ body: { registers, ...decisions }, caller }: Asked<'compareRegisters'>) {
    const checked = registers.map((register) => {
      const events = parseEvents(register.rows.map(({ event }) => event));
      const rows = events.map((event, index) => ({
        ...register.rows[index]!,
        event: { ...event, id: idOf(event) },
      }));
      return { ...register, rows };
    });
    const { revision, known } = await this.registers.compare(checked, decisions, caller);
    return { ...revision, known };
  }
}

@Handles('rememberRegisters')
export class RememberRegisters {
  constructor(private readonly registers: Registers) {}

  execute({ body, caller }: Asked<'rememberRegisters'>) {
    return this.registers.remember(body.known, caller);
  }
}
