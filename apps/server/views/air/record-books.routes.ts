import { changeoverLog, changeoverLogTypes, odsRecordBook, odsRecordBookTypes } from '#compliance';
import type { Entry } from '#events';
import { onePage } from '../../platform/http/pages.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';

@Handles('getChangeoverLog')
export class GetChangeoverLog {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query }: Asked<'getChangeoverLog'>) {
    const { entries } = await this.history.extract(vessel, query);
    return onePage(changeoverLog(await all(entries({ types: changeoverLogTypes })), query.from));
  }
}

@Handles('getOdsRecordBook')
export class GetOdsRecordBook {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query }: Asked<'getOdsRecordBook'>) {
    const { entries } = await this.history.extract(vessel, query);
    return odsRecordBook(await all(entries({ types: odsRecordBookTypes })), query.from);
  }
}

async function all(entries: AsyncIterable<Entry>): Promise<Entry[]> {
  const list: Entry[] = [];
  for await (const entry of entries) list.push(entry);
  return list;
}
