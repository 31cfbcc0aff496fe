import { createHash } from 'node:crypto';
import type { ChangeKind, Changes } from '#api';
import type { Caller } from '../access/index.js';
import type { Look } from './look.js';

/** Rows are stamped with only the low 32 bits of a transaction's number. */
const LONGEST_REACH = 2 ** 30;

export const rightsOf = ({ role, vessels, scope }: Caller): string => JSON.stringify([role, vessels, scope]);

const horizonIn = (cursor = ''): number | undefined => Number(/\.(\d{1,15})$/.exec(cursor)?.[1]) || undefined;

/** Turns looks into what one caller is told: her own vessels, and each write once. */
export class Reader {
  private last?: Look;

  constructor(
    private readonly caller: Caller,
    private readonly cursor?: string,
  ) {}

  /** Where her next look must reach back to. */
  get horizon(): number | undefined {
    return this.last?.horizon ?? horizonIn(this.cursor);
  }

  read(look: Look): Changes {
    const { caller, last } = this;
    const afresh = last ? last.era !== look.era : !this.follows(look);
    this.last = look;
    const vessels: Record<ChangeKind, Set<string>> = {
      record: new Set(),
      alerts: new Set(),
      work: new Set(),
    };
    for (const [name, { kind, vessel }] of afresh ? [] : look.writes) {
      if (!last?.writes.has(name) && caller.sees(vessel)) vessels[kind].add(vessel);
    }
    return {
      cursor: this.cursorAt(look.era, look.horizon),
      afresh,
      record: [...vessels.record],
      alerts: [...vessels.alerts],
      work: caller.isShown('plannedWork') ? [...vessels.work] : [],
    };
  }

  private follows({ era, horizon }: Look): boolean {
    const from = horizonIn(this.cursor);
    if (!from || from > horizon || horizon - from > LONGEST_REACH) return false;
    return this.cursor === this.cursorAt(era, from);
  }

  /** It suits any process. It lapses with her rights, since a ship that she is newly given need not have changed. */
  private cursorAt(era: string, horizon: number): string {
    const terms = createHash('sha256').update(era + rightsOf(this.caller));
    return `${terms.digest('base64url').slice(0, 12)}.${horizon}`;
  }
}
