// Directive 2003/87/EC 3ga-3gb, Regulations (EU) 2015/757 and 2023/1805, and the UK's trading scheme.
import type { Day } from '../../../engine/index.js';

const UNION = new Set(
  [
    'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK',
    // Parts of Finland and France with country codes of their own.
    'AX GF GP MF MQ RE YT',
  ].flatMap((codes) => codes.split(' ')),
);
const REST_OF_EEA = new Set(['NO', 'IS']);
const NORTHERN_IRELAND = new Set(['GBBEL', 'GBLAR', 'GBLDY', 'GBWPT', 'GBCLR', 'GBKLR', 'GBCFG']);

/** Tanger Med and East Port Said, where a container ship's stop is no call. */
export const TRANSHIPMENT_PORTS = new Set(['MAPTM', 'EGPSE']);

const UK_FROM = '2026-07';

/** How much of the fuel burnt between two ports of call, or in one, each scheme counts. */
export function sharesBetween(from: string | null, to: string | null, month: string, fuelEuEeaFrom?: Day) {
  const shareIn = (...blocs: ReadonlySet<string>[]) =>
    [from, to].filter((port) => blocs.some((bloc) => bloc.has(port?.slice(0, 2) ?? ''))).length / 2;
  const eu = shareIn(UNION, REST_OF_EEA);
  const isBritish = month >= UK_FROM && !!from?.startsWith('GB') && !!to?.startsWith('GB');
  const crossesIrishSea = NORTHERN_IRELAND.has(from ?? '') !== NORTHERN_IRELAND.has(to ?? '');
  return {
    mrv: Math.ceil(eu),
    eu,
    fuelEu: fuelEuEeaFrom && month >= fuelEuEeaFrom.slice(0, 7) ? eu : shareIn(UNION),
    uk: isBritish ? (crossesIrishSea ? 0.5 : 1) : 0,
  };
}

type ByFirstYear = readonly (readonly [from: number, value: number])[];

export const inForce = (table: ByFirstYear, year: number): number | undefined =>
  table.findLast(([from]) => from <= year)?.[1];

export const EU_PHASE_IN: ByFirstYear = [
  [2024, 0.4],
  [2025, 0.7],
  [2026, 1],
];
export const EU_ALL_GASES_FROM = 2026;
export const ICE_CLASS_REBATE = { share: 0.05, throughYear: 2030 };

export const FUELEU_REFERENCE_GMJ = 91.16;
export const FUELEU_REDUCTION_PERCENT: ByFirstYear = [
  [2025, 2],
  [2030, 6],
  [2035, 14.5],
  [2040, 31],
  [2045, 62],
  [2050, 80],
];
export const SYNTHETIC_COUNTS_TWICE_THROUGH = 2033;
