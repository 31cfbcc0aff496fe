import { createHash } from 'node:crypto';
import { canonicalText, faultsInData } from '#events';
import { assertHoldable } from '../limits.js';
import { type Context, faultOf, FormatError, loggedAmong, type Place, type Reading } from '../reading.js';
import type { Column, Table } from '../tables/table.js';
import { bunkerFacts } from './bunker-report.js';
import { logFacts } from './log-abstract.js';
import { type Fact, Report } from './report.js';

const KINDS = [
  {
    name: 'bunker report',
    known: ['bdnnumber', 'bunkerdeliverydate', 'mass'],
    telltale: /^(fueltype|sulphurcontent)$/,
    date: 'Bunker_Delivery_Date',
    time: 'Bunker_Delivery_Time',
    factsOf: bunkerFacts,
  },
  {
    name: 'log abstract',
    known: ['dateutc', 'timeutc'],
    telltale:
      /^(voyage(from|to)|l[a-z]+itudedegree|.+rob|(me|ae|boiler)consumption.*|timesincepreviousreport)$/,
    date: 'Date_UTC',
    time: 'Time_UTC',
    factsOf: logFacts,
  },
];

/** A register may have Date (UTC) and Time (UTC) too, so one more of the standard's own names must be there. */
const kindOf = (table: Table) =>
  KINDS.find(
    ({ known, telltale }) =>
      known.every((key) => table.find([key])) &&
      table.columns.some(({ keys }) => keys.some((key) => telltale.test(key))),
  );

/** What a company's own noon report has, and the standard has not. */
const FOREIGN = /^(lat|latitude|position|noonposition|portname|port)$|[uv]lsfo|hsfo|lsmgo|^(ifo|fo|do)rob$/;

export const isOvd = (table: Table) =>
  kindOf(table) !== undefined &&
  (table.columns.some(({ heading }) => /^(date_utc|bunker_delivery_date)$/i.test(heading.trim())) ||
    !table.columns.some(({ keys }) => keys[0] !== 'latitudedegree' && FOREIGN.test(keys[1])));

interface Version {
  readonly fact: Fact;
  readonly place: Place;
}

/** What was reported for one slot in one minute: first, and in the end. */
interface History {
  readonly occurredAt: string;
  readonly first: Version;
  last: Version;
}

/** DNV's Operational Vessel Data. */
export async function* readOvd(table: Table, context: Context): AsyncGenerator<Reading> {
  const kind = kindOf(table)!;
  const numbers = table.columns.filter(({ keys }) =>
    /mass|sulphur|density|minutes|consumption|rob$/.test(keys[1]),
  );
  const style = await table.styleOf(
    table.columns.filter(({ keys }) => keys[0].includes('date')),
    numbers,
  );
  const vessels = new Map<string, Map<string, History>>();
  const used = new Set<Column | undefined>();
  let rows = 0;
  context.note({ en: `read as an OVD ${kind.name}.`, zh: '按 OVD 报告读取。' }, table.sheet.place);

  for await (const row of table.rows(context)) {
    assertHoldable(++rows);
    const place = table.placeOf(row);
    try {
      table.assertAligned(row);
      const report = new Report(table, row, style, used);
      const [vessel, occurredAt, facts] = [
        report.vessel(context),
        report.minute(kind.date, kind.time),
        kind.factsOf(report),
      ];
      const [wrong] = facts.flatMap(({ type, data }) => faultsInData(type, data, []));
      if (wrong)
        throw new FormatError({
          en: `${wrong.field} ${wrong.message}`,
          zh: `${wrong.field} ${wrong.messageZh}`,
        });
      if (facts.length === 0) context.drop('OVD reports with no position, port or fuel');
      for (const column of report.unplaced) {
        const { heading } = table.find([column])!;
        const en = `${heading} is left out where a row does not name its fuel's delivery note.`;
        context.note({ en, zh: `未注明供油单编号的行，其 ${heading} 未导入。` }, table.sheet.place);
      }
      if (/fuel ?change/i.test(report.text('Event') ?? '')) {
        context.note(
          {
            en: 'OVD does not say which fuel a changeover is to: record fuel.changeover-completed yourself.',
            zh: 'OVD 未说明换用何种燃油：请另行记录换油完成。',
          },
          place,
        );
      }
      const histories = vessels.get(vessel) ?? vessels.set(vessel, new Map()).get(vessel)!;
      for (const fact of facts) {
        const id = `ovd-${occurredAt.replace(/\W/g, '')}-${createHash('sha256').update(fact.slot).digest('hex').slice(0, 10)}`;
        const version = { fact, place };
        histories.set(id, { occurredAt, first: version, ...histories.get(id), last: version });
      }
    } catch (error) {
      yield { fault: faultOf(error, place) };
    }
  }
  table.noteUnused(used, context);
  for (const [vessel, histories] of vessels) yield* eventsOf(vessel, histories, context);
}

async function* eventsOf(
  vessel: string,
  histories: Map<string, History>,
  context: Context,
): AsyncGenerator<Reading> {
  const logged = await loggedAmong(context.fleet, vessel, [...histories.keys()]);
  const dataOf = namingEachFuel([...histories.values()]);
  const forms = formsOf(histories, logged);
  for (const [id, { occurredAt, first, last }] of histories) {
    const { form } = first.fact;
    const isIdle =
      form === 'by-consumer' && !logged.has(id) && !first.fact.data.massT && !last.fact.data.massT;
    if (isIdle || (form && form !== forms.get(occurredAt))) continue;
    // The report that this one amends may have come in an earlier file.
    const original = logged.get(id)?.data ?? dataOf(first.fact);
    yield { event: { id, vessel, type: first.fact.type, occurredAt, data: original }, place: first.place };
    if (canonicalText(original) === canonicalText(dataOf(last.fact))) continue;
    const data = { target: id, reason: 'A later OVD report for the same minute', data: dataOf(last.fact) };
    yield { event: { vessel, type: 'entry.amended', occurredAt, data }, place: last.place };
  }
}

/**
 * A report tells her consumers apart where she burnt more than one fuel. One that is logged already keeps
 * the form that it has there, or its fuel would be counted twice.
 */
function formsOf(histories: Map<string, History>, logged: ReadonlyMap<string, unknown>) {
  const forms = new Map<string, Fact['form']>();
  const fuels = new Map<string, number>();
  for (const { occurredAt, last } of histories.values()) {
    if (last.fact.form !== 'whole-ship') continue;
    fuels.set(occurredAt, (fuels.get(occurredAt) ?? 0) + (last.fact.data.massT ? 1 : 0));
    forms.set(occurredAt, fuels.get(occurredAt)! > 1 ? 'by-consumer' : 'whole-ship');
  }
  for (const [id, { occurredAt, first }] of histories) {
    if (first.fact.form && logged.has(id)) forms.set(occurredAt, first.fact.form);
  }
  return forms;
}

/** A note's number names one fuel in the log, so where a note lists several, each takes its product's name too. */
function namingEachFuel(histories: readonly History[]) {
  const products = new Map<unknown, Set<string>>();
  for (const { fact } of histories.map(({ first }) => first)) {
    if (fact.product)
      products.set(fact.data.bdn, (products.get(fact.data.bdn) ?? new Set<string>()).add(fact.product));
  }
  return ({ data, product }: Fact) =>
    product && products.get(data.bdn)!.size > 1 ? { ...data, bdn: `${String(data.bdn)}/${product}` } : data;
}
