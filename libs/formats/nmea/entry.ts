import type { DataOf, EventType } from '#events';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;

/** Makes an entry of the ship's log. */
export type Write = <Type extends EventType>(at: number, type: Type, data: DataOf<Type>) => void;

/** Periods are fixed to the clock, so that a feed and a recorded log of the same hours keep the same entries. */
export const periodOf = (at: number, periodMs: number) => Math.floor(at / (periodMs || 1));
