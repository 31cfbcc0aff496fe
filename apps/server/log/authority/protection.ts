import type { EntityManager } from 'typeorm';
import type { VesselLog } from '#event-store';
import { isCorrection, type RecordedEvent, type Words, catalogue } from '#events';
import { type Caller, officersSince } from '../../access/index.js';
import { Annotations } from '../verification/annotations.js';

/** Keeps from an officer what the master has verified, and what a senior has recorded or corrected. */
export class Protection {
  private annotations?: Annotations;
  private officers?: Awaited<ReturnType<typeof officersSince>>;

  constructor(
    private readonly db: EntityManager,
    private readonly log: VesselLog,
    private readonly caller: Caller,
  ) {}

  /** `family` is an entry with its corrections. */
  async assertMayOverrule(doing: Words, family: readonly RecordedEvent[]): Promise<void> {
    const root = family.find((event): boolean => !isCorrection(event));
    if (!root || this.caller.may('command')) return;
    const annotations = (this.annotations ??= await Annotations.of(this.db, this.log));
    const officers = (this.officers ??= await officersSince(this.db));
    const en = `${doing.en} entry ${root.sequence} (${root.type})`;
    const zh = `第 ${root.sequence} 条记录（${catalogue[root.type].title.zh}）`;

    if (family.some(({ sequence }) => annotations.isSigned(sequence)))
      this.caller.assertMay('command', {
        en: `${en}, which the master has verified,`,
        zh: `${doing.zh}船长已核实的${zh}`,
      });
    const seniors = family.find(
      ({ recordedBy, recordedAt }) => Date.parse(recordedAt) <= (officers.get(recordedBy) ?? Infinity),
    );
    if (!seniors) return;
    const did = seniors === root ? 'recorded' : 'corrected';
    this.caller.assertMay('command', {
      en: `${en}, which ${seniors.recordedBy} ${did},`,
      zh: `${doing.zh}由 ${seniors.recordedBy} ${seniors === root ? '录入' : '更正'}的${zh}`,
    });
  }
}
