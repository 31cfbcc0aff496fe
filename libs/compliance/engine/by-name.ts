/**
 * Things kept under names that ships chose. A door may be called `constructor`, so read with `lookup`,
 * never with brackets. Writing is safe as `{ ...things, [name]: thing }`.
 */
export type ByName<Thing> = Readonly<Record<string, Thing>>;

export const lookup = <Thing>(things: ByName<Thing>, name: string): Thing | undefined =>
  Object.hasOwn(things, name) ? things[name] : undefined;

export function without<Thing>(things: ByName<Thing>, name: string): ByName<Thing> {
  if (!Object.hasOwn(things, name)) return things;
  return Object.fromEntries(Object.entries(things).filter(([key]) => key !== name));
}
