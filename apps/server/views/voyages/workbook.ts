import {
  type CarbonYear,
  type FuelFactor,
  isoOf,
  type SourceEntry,
  type StatedParticulars,
  type VoyageOrStay,
} from '#compliance';
import { catalogue, type Instant, labelOf, type Language, speaking } from '#events';

interface Content {
  readonly vessel: string;
  readonly ship: StatedParticulars;
  readonly at: Instant;
  readonly carbon: CarbonYear;
  readonly voyages: readonly VoyageOrStay[];
  readonly sources: readonly SourceEntry[];
  readonly factors: readonly FuelFactor[];
}

type Value = string | number | boolean | null | undefined;

const sheet = <Row>(
  name: string,
  rows: readonly Row[],
  columns: readonly [string, (row: Row) => Value][],
) => ({
  name,
  rows: [
    columns.map(([heading]) => heading),
    ...rows.map((row) => columns.map(([, of]) => of(row) ?? undefined)),
  ],
});

/** The year is the sum of its voyages and stays, and each of those the sum of the entries that bear its number. */
export function workbookOf(
  { vessel, ship, at, carbon, voyages, sources, factors }: Content,
  language: Language,
) {
  const t = speaking(language);
  const label = (term: string, within?: string) => labelOf(term, within)?.[language] ?? term;
  const fuelName = ({ fuel, bdn }: Pick<FuelFactor, 'fuel' | 'bdn'>) =>
    `${label(fuel, 'fuelType')}${bdn ? ` ${bdn}` : ''}`;
  const { cii, fuelEu } = carbon;
  const words = {
    number: t('Voyage or stay', '航次或停留编号'),
    distance: t('Distance (nm)', '航程（海里）'),
    track: t('Of which from her track (nm)', '其中按航迹计算（海里）'),
    co2: t('CO₂ (t)', '二氧化碳（吨）'),
    mrv: t('Emissions within MRV (t CO₂e)', 'MRV 范围内排放（吨二氧化碳当量）'),
    eu: t('EU allowances', '欧盟配额'),
    uk: t('UK allowances', '英国配额'),
    gap: t('Gap', '缺漏'),
  };
  const totals: [string, Value][] = [
    [t('Note', '说明'), carbon.caveat[language]],
    [label('vessel'), `${ship.name} (${vessel})`],
    [label('type'), label(ship.type, 'type')],
    [label('grossTonnage'), ship.grossTonnage],
    [label('deadweightT'), ship.deadweightT],
    [t('Year', '年度'), carbon.year],
    [t('As at', '截至'), isoOf(at)],
    ...carbon.gaps.map(({ message }): [string, Value] => [words.gap, message[language]]),
    [words.distance, carbon.distanceNm],
    [words.track, carbon.trackNm],
    [label('hoursUnderway'), carbon.hoursUnderway],
    ...carbon.fuel.map((each): [string, Value] => [`${fuelName(each)} (t)`, each.massT]),
    [t('Shore power (kWh)', '岸电（千瓦时）'), carbon.shoreKwh],
    [words.co2, carbon.co2T],
    [t('CO₂ taken off by corrections (t)', '修正扣除的二氧化碳（吨）'), cii?.correctionCo2T],
    [t('Distance taken off (nm)', '修正扣除的航程（海里）'), cii?.correctionNm],
    [t('Capacity', '载运能力'), cii?.capacity],
    [t('Attained CII', '达到的 CII'), cii?.attained],
    [t('Required CII', '要求的 CII'), cii?.required],
    [t('Rating', '评级'), cii?.rating],
    [words.mrv, carbon.mrvT],
    [words.eu, carbon.euAllowances],
    [words.uk, carbon.ukAllowances],
    [t('FuelEU energy (MJ)', 'FuelEU 能耗（兆焦）'), fuelEu?.energyMj],
    [t('FuelEU intensity (g/MJ)', 'FuelEU 强度（克/兆焦）'), fuelEu?.intensity],
    [t('FuelEU limit (g/MJ)', 'FuelEU 限值（克/兆焦）'), fuelEu?.limit],
    [t('Brought forward (t CO₂e)', '上年结转（吨二氧化碳当量）'), fuelEu?.broughtForwardT],
    [label('borrowedT'), fuelEu?.borrowedT],
    [label('pooledT'), fuelEu?.pooledT],
    [t('FuelEU balance (t CO₂e)', 'FuelEU 余额（吨二氧化碳当量）'), fuelEu?.balanceT],
    [t('FuelEU penalty (€)', 'FuelEU 罚款（欧元）'), fuelEu?.penaltyEur],
  ];
  const lines = sources.flatMap(({ entry, number, fuel }) =>
    (fuel.length > 0 ? fuel : [undefined]).map((burnt) => {
      const data = entry.data as Record<string, Value>;
      return { entry, number, burnt, data, isClaim: entry.type === 'carbon.correction-claimed' };
    }),
  );
  return [
    sheet(
      t('Year', '年度'),
      totals.filter(([, value]) => value !== undefined && value !== null),
      [
        [t('Item', '项目'), ([item]) => item],
        [t('Value', '数值'), ([, value]) => value],
      ],
    ),
    sheet(t('Voyages and stays', '航次与停留'), voyages, [
      [words.number, ({ number }) => number],
      [t('Kind', '类别'), ({ kind }) => (kind === 'stay' ? t('Stay', '停留') : t('Voyage', '航次'))],
      [t('From', '出发港'), ({ from }) => from],
      [t('To', '到达港'), ({ to }) => to],
      [t('Port of call', '是否挂靠港'), ({ portOfCall }) => portOfCall],
      [t('Since', '开始'), ({ since }) => since],
      [t('Until', '结束'), ({ until }) => until],
      [label('hoursUnderway'), ({ hoursUnderway }) => hoursUnderway],
      [words.distance, ({ distanceNm }) => distanceNm],
      [words.track, ({ trackNm }) => trackNm],
      ...carbon.fuel.map((kind): [string, (row: VoyageOrStay) => Value] => [
        `${fuelName(kind)} (t)`,
        ({ fuel }) => fuel.find((each) => each.fuel === kind.fuel && each.bdn === kind.bdn)?.massT,
      ]),
      [words.co2, ({ co2T }) => co2T],
      [words.mrv, ({ mrvT }) => mrvT],
      [t('EU share', '欧盟计入比例'), ({ euShare }) => euShare],
      [words.eu, ({ euAllowances }) => euAllowances],
      [words.uk, ({ ukAllowances }) => ukAllowances],
      [words.gap, ({ gaps }) => gaps.map(({ message }) => message[language]).join(' ')],
    ]),
    sheet(t('Entries', '记录'), lines, [
      [words.number, ({ number }) => number],
      [label('id'), ({ entry }) => entry.id],
      [t('Sequence', '序号'), ({ entry }) => entry.sequence],
      [label('occurredAt'), ({ entry }) => isoOf(entry.at)],
      [t('Event', '事件'), ({ entry }) => catalogue[entry.type].title[language]],
      [label('port'), ({ data }) => data.port],
      [words.distance, ({ data, isClaim }) => (isClaim ? undefined : data.distanceNm)],
      [t('Counted as', '计为'), ({ burnt }) => burnt && fuelName(burnt)],
      [label('massT'), ({ burnt }) => burnt?.massT],
      [words.co2, ({ burnt }) => burnt?.co2T],
      [t('As logged', '原始数据'), ({ data }) => JSON.stringify(data)],
    ]),
    sheet(t('Factors', '排放因子'), factors, [
      [label('fuelType'), fuelName],
      [label('proof'), ({ proof }) => proof],
      [t('CII (t CO₂/t)', 'CII（吨二氧化碳/吨）'), ({ co2T }) => co2T],
      [
        t('ETS, three gases (t CO₂e/t)', 'ETS 三种气体（吨二氧化碳当量/吨）'),
        ({ tradedGasesT }) => tradedGasesT,
      ],
      [t('Energy (MJ/t)', '能量（兆焦/吨）'), ({ energyMj }) => energyMj],
      [t('Well to wake (t CO₂e/t)', '全生命周期（吨二氧化碳当量/吨）'), ({ wellToWakeT }) => wellToWakeT],
    ]),
  ];
}
