/**
 * By slot, the derived values that have ever read a source directly. One list serves every ship: a reader too many
 * costs only a closer look, and a list for each ship would cost a server much memory.
 */
const readers: number[][] = [];

const NONE: readonly number[] = [];

export const readersOf = (slot: number): readonly number[] => readers[slot] ?? NONE;

export function noteReader(slot: number, reader: number): void {
  const known = (readers[slot] ??= []);
  if (!known.includes(reader)) known.push(reader);
}
