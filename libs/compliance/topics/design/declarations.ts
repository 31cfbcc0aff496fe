import { type DataOf, type DeclarationType, declarationTypes } from '#events';
import { type Action, type ByName, type Derived, derived, fold, without } from '../../engine/index.js';

export type Declared<Type extends DeclarationType> = DataOf<Type> & { readonly entry: string };

/** What a declaration is about, so that a later one replaces it. Empty where a ship has only one. */
const naming: { [Type in DeclarationType]: (data: DataOf<Type>) => string } = {
  'space.registered': ({ space }) => space,
  'outfit.declared': ({ item, side, unit }) => `${item}/${unit ?? side ?? ''}`,
  'first-aid-kit.declared': ({ unit }) => unit,
  'fire-division.declared': ({ boundary }) => boundary,
  'fire-door.declared': ({ fireDoor }) => fireDoor,
  'door-leakage.declared': ({ door }) => door,
  'coating.declared': ({ space }) => space,
  'conversion.declared': () => '',
  'systems.declared': ({ requirement }) => requirement,
  'sps-standard.declared': () => '',
  'bilge.declared': () => '',
  'fishing.declared': () => '',
};

type Declarations = Partial<Record<DeclarationType, ByName<{ readonly entry: string }>>>;

const declaring =
  (type: DeclarationType) =>
  (all: Declarations, { id, data }: { id: string; data: object }): Declarations => ({
    ...all,
    [type]: { ...all[type], [naming[type](data as never)]: { ...data, entry: id } },
  });

export const declarations = fold<Declarations>({
  name: 'declarations',
  initial: {},
  on: {
    ...Object.fromEntries(declarationTypes.map((type) => [type, declaring(type)])),
    'declaration.withdrawn': (all, { data: { declaration, name = '' } }) => ({
      ...all,
      [declaration]: without(all[declaration] ?? {}, name),
    }),
  },
});

const NONE: readonly never[] = [];

/** The declarations of one type that stand. */
export const declared = <Type extends DeclarationType>(type: Type): Derived<readonly Declared<Type>[]> =>
  derived(({ read }) => {
    const named = read(declarations)[type];
    return named ? (Object.values(named) as Declared<Type>[]) : NONE;
  });

/** Declaring it again as it stands, with some fields left blank for the right figures. */
export function declareAgain<Type extends DeclarationType>(
  type: Type,
  standing: Declared<Type>,
  blank: readonly string[] = [],
): Action {
  const kept = Object.entries(standing).filter(([field]) => field !== 'entry' && !blank.includes(field));
  return { type, data: Object.fromEntries(kept) };
}

export interface Declaration {
  readonly type: string;
  /** What `declaration.withdrawn` calls it. Left out where a ship has only one of its type. */
  readonly name?: string;
  readonly entry: string;
  readonly data: Readonly<Record<string, unknown>>;
}

export const declarationsSection = derived(({ read }): readonly Declaration[] =>
  Object.entries(read(declarations)).flatMap(([type, named]) =>
    Object.entries(named).map(([name, { entry, ...data }]) => ({ type, ...(name && { name }), entry, data })),
  ),
);
