import type { Words } from '#events';
import { tankTablesOf } from '#naval';
import { rule } from '../../../engine/index.js';
import { atSeaSince, particulars } from '../../../ship/index.js';
import { MOVE_BALLAST, RECORD_LOADING, recordAgain, sound } from '../actions.js';
import { approvedBooklet } from '../booklet.js';
import { loadedCondition, presentFloating, workedLoading } from '../condition.js';
import { conditionEvidence } from '../judged.js';
import { presentLoading, type Shortfall } from '../loading.js';
import { isIdle, isOutdated } from '../outdated.js';
import { reportsResults } from '../reported.js';
import { CONDITION_REACH, failingStatus, obstructed, unlessContradicted } from '../verdicts.js';
import { fixed, joined, metres, tonnes } from '../words.js';

const shortfallWords = ({ name, of, amount }: Shortfall): Words =>
  of === 'liquid'
    ? {
        en: `${fixed(amount, 1)} m³ more was pumped from tank "${name}" than it held.`,
        zh: `液舱“${name}”的驳出量比存量多 ${fixed(amount, 1)} m³。`,
      }
    : {
        en: `${tonnes(amount)} more of "${name}" was discharged than was on board.`,
        zh: `“${name}”的卸货量比在船量多 ${tonnes(amount)}。`,
      };

export const quantities = rule({
  id: 'stability.quantities',
  title: { en: 'Tank and cargo quantities', zh: '液舱与货物数量' },
  citation: 'IS Code B/4.1.10.4',
  test: 'There is a finding, `due`, while a tank is recorded with more than it holds, or more has been taken from a tank or a parcel than was there.',
  reach: 'It ends with a new sounding or loading, and when the loading is outdated.',
  assess({ read }) {
    if (read(isOutdated)) return undefined;
    const overfilled = read(workedLoading)?.tanks.filter((tank) => tank.overfilled) ?? [];
    const short = read(presentLoading)?.shortfalls.filter(({ of }) => of !== 'unlisted-cargo') ?? [];
    if (overfilled.length + short.length === 0) return undefined;
    return {
      status: 'due',
      message: joined([
        ...overfilled.slice(0, 10).map(({ tank, capacityM3 }) => ({
          en: `Tank "${tank}" is overfilled: it holds ${fixed(capacityM3, 1)} m³.`,
          zh: `液舱“${tank}”溢装，其舱容为 ${fixed(capacityM3, 1)} m³。`,
        })),
        ...short.map(shortfallWords),
        {
          en: 'Sound the tank or record the whole loading again.',
          zh: '请重新测深或重新记录完整的装载工况。',
        },
      ]),
      values: { overfilled: overfilled.map(({ tank }) => tank), overdrawn: short.map(({ name }) => name) },
      evidence: [...read(conditionEvidence), ...short.map(({ entry }) => entry)],
      actions: [RECORD_LOADING, ...overfilled.slice(0, 10).map(({ tank }) => sound(tank))],
    };
  },
});

export const tankerInPort = rule({
  id: 'stability.tanker-in-port',
  title: { en: "An oil tanker's GM in port", zh: '油船在港初稳性高度' },
  citation: 'MARPOL I/27.1.1',
  test: 'In port, an oil tanker of 5,000 t deadweight or more, delivered from February 2002, has a GM of at least 0.15 m with every ballast tank taken as slack.',
  gaps: 'With no delivery date she is taken as delivered in time if her keel was laid from August 1999. It cannot be told from reported results, and is left to her loading computer.',
  reach: CONDITION_REACH,
  assess(view) {
    const { read } = view;
    const { type, deadweightT = Infinity, deliveredOn, keelLaidOn } = read(particulars);
    const isNew = deliveredOn ? deliveredOn >= '2002-02-01' : keelLaidOn >= '1999-08-01';
    if (
      type !== 'oil-tanker' ||
      deadweightT < 5000 ||
      !isNew ||
      read(atSeaSince) ||
      read(isIdle) ||
      read(reportsResults)
    )
      return undefined;
    const condition = read(loadedCondition);
    if (!condition) return obstructed(view, 0.15);
    let extraTm = 0;
    for (const table of tankTablesOf(read(approvedBooklet)!.data).values()) {
      if (table.contents !== 'ballast-water') continue;
      const load = read(workedLoading)!.tanks.find(({ tank }) => tank === table.tank);
      const densityTM3 = load?.volumeM3 ? load.densityTM3 : table.densityTM3!;
      extraTm += table.greatestInertiaM4 * densityTM3 - (load?.freeSurfaceTm ?? 0);
    }
    const actual = condition.gmM - extraTm / condition.displacementT;
    const words = {
      en: `With every ballast tank slack GM is ${metres(actual)}; the least allowed is 0.150 m.`,
      zh: `所有压载舱均计自由液面时，初稳性高度为 ${metres(actual)}，应不小于 0.150 m。`,
    };
    const verdict = { values: { actual, limit: 0.15, margin: actual - 0.15 }, evidence: condition.evidence };
    if (actual >= 0.15) return unlessContradicted(view, { ...verdict, status: 'ok', message: words });
    return {
      ...verdict,
      status: 'breach',
      message: joined([words, { en: 'Work fewer tanks at a time.', zh: '请减少同时作业的液舱。' }]),
      actions: [RECORD_LOADING, MOVE_BALLAST],
    };
  },
});

export const sternFreeboard = rule({
  id: 'stability.stern-freeboard',
  title: { en: "A supply vessel's freeboard aft", zh: '近海供应船尾部干舷' },
  citation: 'IS Code B/2.4.4.2',
  test: 'An offshore supply vessel keeps a freeboard at the stern of at least 0.5% of her length.',
  gaps: 'The deck aft is taken at her moulded depth, with no sheer.',
  reach: CONDITION_REACH,
  assess(view) {
    const { read } = view;
    const { type, lengthM, depthM } = read(particulars);
    if (type !== 'offshore-supply' || read(isIdle)) return undefined;
    const [condition, limit] = [read(presentFloating), 0.005 * lengthM];
    if (!condition) return obstructed(view, limit);
    const actual = depthM - condition.draughtAftM;
    const words = {
      en: `Freeboard at the stern is ${metres(actual)}; the least allowed is ${metres(limit)}.`,
      zh: `尾部干舷为 ${metres(actual)}，应不小于 ${metres(limit)}。`,
    };
    const verdict = { values: { actual, limit, margin: actual - limit }, evidence: condition.evidence };
    if (actual >= limit) return unlessContradicted(view, { ...verdict, status: 'ok', message: words });
    return {
      ...verdict,
      status: read(failingStatus),
      message: joined([words, { en: 'Lighten her aft.', zh: '请减轻尾部载荷。' }]),
      actions: [read(recordAgain), MOVE_BALLAST],
    };
  },
});
