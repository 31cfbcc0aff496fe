import { CommandBus } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { isoOf } from '#compliance';
import { prepared } from '#event-store';
import { faultsInData, isSameName, paperNamed, Refusal, type Words } from '#events';
import type { Caller } from '../../access/index.js';
import { Clock } from '../../platform/clock.js';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { RecordEvents } from '../record-events.js';
import { type Holder, isFor, paperEventsOf, type Standing, standingOf } from './standing.js';

type Body = Asked<'recordCompanyPapers'>['body'];
type Ship = Pick<Standing, 'inFleet' | 'flag' | 'manager' | 'since'> & { readonly vessel: string };

@Handles('recordCompanyPapers')
export class RecordCompanyPapers {
  constructor(
    private readonly commands: CommandBus,
    private readonly db: DataSource,
    private readonly clock: Clock,
  ) {}

  async execute({ body, caller, reply }: Asked<'recordCompanyPapers'>) {
    check(body.events);
    const fleet = await this.fleetOf(caller);
    const holder = holderOf(body, fleet);
    const ships = fleet.filter((ship) => isFor(holder, ship));
    if (ships.length === 0) throw new Problem(400, noShips(body, fleet));

    const events = ships.flatMap(({ vessel, since = -Infinity }) =>
      body.events.map(({ type, occurredAt, data }) => ({
        vessel,
        type,
        // It was not her DOC before she came to this company and flag.
        occurredAt: Date.parse(occurredAt) < since ? isoOf(since) : occurredAt,
        data: type === 'certificate.issued' ? { ...data, ...holder } : data,
      })),
    );
    const receipts = await this.commands.execute(new RecordEvents(events, caller));
    const added = receipts.filter(({ repeated }) => !repeated).length;
    if (added === 0) void reply.status(200);
    return { vessels: ships.map(({ vessel }) => vessel), added };
  }

  private async fleetOf(caller: Caller): Promise<Ship[]> {
    const { manager: db } = this.db;
    const sql = 'SELECT vessel FROM streams WHERE $1::text[] IS NULL OR vessel = ANY ($1) ORDER BY vessel';
    const fleet: Ship[] = [];
    for (const { vessel } of await prepared<{ vessel: string }>(db, sql, [caller.vessels])) {
      const standing = standingOf(await paperEventsOf(db, vessel), this.clock.now());
      if (!standing) continue;
      const { inFleet, flag, manager, since } = standing;
      fleet.push({ vessel, inFleet, flag, manager, since });
    }
    return fleet;
  }
}

/** Faults are named by their place in the request, not among the copies. */
function check(events: Body['events']): void {
  const faults = events.flatMap(({ type, data }, index) => {
    const malformed = faultsInData(type, data);
    if (malformed.length > 0) return malformed.map((fault) => ({ index, ...fault }));
    const message = 'must be the Document of Compliance: other papers are recorded for each vessel';
    return paperNamed(String(data.certificate)).ofCompany
      ? []
      : { index, field: 'data.certificate', message, messageZh: '须为符合证明（DOC）：其他证书按船分别记录' };
  });
  if (faults.length > 0) throw new Refusal('malformed', faults);
}

const managersOf = (fleet: readonly Ship[]) =>
  fleet
    .flatMap(({ manager }) => manager ?? [])
    .filter((manager, index, all) => all.findIndex((other) => isSameName(other, manager)) === index);

/** A fleet that names no managers is one company's. */
function holderOf({ company, flag }: Body, fleet: readonly Ship[]): Holder {
  const managers = managersOf(fleet);
  if (!company && managers.length > 1)
    throw new Problem(400, {
      en: `The fleet has several managers. Give one as company: ${managers.join('; ')}`,
      zh: `船队有多家管理公司，请在 company 中指定一家：${managers.join('；')}`,
    });
  const wholeFleet = !company || managers.length === 0;
  return { ...(company && { company }), ...(flag && { flag }), ...(wholeFleet && { wholeFleet }) };
}

function noShips({ company, flag }: Body, fleet: readonly Ship[]): Words {
  if (fleet.length === 0)
    return {
      en: "Register a vessel first: the company's papers are kept in each vessel's log",
      zh: '请先登记船舶：公司证书保存在各船的日志中',
    };
  const sought = [company && `the manager ${company}`, flag && `the flag ${flag}`]
    .filter(Boolean)
    .join(' and ');
  const managers = managersOf(fleet);
  const soughtZh = [company && `管理公司为 ${company}`, flag && `船旗为 ${flag}`].filter(Boolean).join('且');
  return {
    en: `No vessel has ${sought}${managers.length > 0 ? `. The fleet's managers are: ${managers.join('; ')}` : ''}`,
    zh: `没有${soughtZh} 的船舶${managers.length > 0 ? `。船队的管理公司有：${managers.join('；')}` : ''}`,
  };
}
