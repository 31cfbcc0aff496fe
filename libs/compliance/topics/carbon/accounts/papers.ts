import type { DataOf, Entry, Filing } from '#events';
import { fold } from '../../../engine/index.js';
import { type Logged, particulars } from '../../../ship/index.js';

export type CarbonParticulars = DataOf<'carbon.particulars-set'>;

export const carbonParticulars = fold<CarbonParticulars>({
  name: 'carbon-particulars',
  initial: {},
  on: { 'carbon.particulars-set': (standing, { data }) => ({ ...standing, ...data }) },
});

type Kept<Type extends 'carbon.filed' | 'seemp.approved' | 'eexi.verified' | 'fueleu.arranged'> =
  DataOf<Type> & Logged;

const logged = ({ id, at }: Entry): Logged => ({ entry: id, at });

/** One of each kind a year, at most. */
interface Papers {
  readonly filed: Readonly<Record<string, Partial<Record<Filing, Kept<'carbon.filed'>>>>>;
  readonly seemp: Partial<Record<'II' | 'III', Kept<'seemp.approved'>>>;
  readonly eexi?: Kept<'eexi.verified'>;
  readonly arranged: Readonly<Record<string, Kept<'fueleu.arranged'>>>;
  /** Her last change of flag or company. */
  readonly transfer?: Logged;
}

export const carbonPapers = fold<Papers>({
  name: 'carbon-papers',
  initial: { filed: {}, seemp: {}, arranged: {} },
  on: {
    'carbon.filed': (all, entry) => {
      const { year, filing } = entry.data;
      const ofYear = { ...all.filed[year], [filing]: { ...entry.data, ...logged(entry) } };
      return { ...all, filed: { ...all.filed, [year]: ofYear } };
    },
    'seemp.approved': (all, entry) => ({
      ...all,
      seemp: { ...all.seemp, [entry.data.seempPart]: { ...entry.data, ...logged(entry) } },
    }),
    'eexi.verified': (all, entry) => ({ ...all, eexi: { ...entry.data, ...logged(entry) } }),
    'fueleu.arranged': (all, entry) => ({
      ...all,
      arranged: { ...all.arranged, [entry.data.year]: { ...entry.data, ...logged(entry) } },
    }),
    'vessel.flag-changed': (all, entry, { read }) =>
      read(particulars).flag === entry.data.flag ? all : { ...all, transfer: logged(entry) },
    'vessel.manager-changed': (all, entry, { read }) => {
      const { manager = entry.data.manager } = read(particulars);
      return manager === entry.data.manager ? all : { ...all, transfer: logged(entry) };
    },
  },
});
