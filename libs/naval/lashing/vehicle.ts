export type Level = 'deck-high' | 'deck-low' | 'tween-deck' | 'lower-hold';

export interface StowedVehicle {
  readonly massT: number;
  readonly xM: number;
  readonly level: Level;
  readonly frontAreaM2: number;
  readonly sideAreaM2: number;
  readonly heightM?: number;
  /** Above the baseline. */
  readonly vcgM?: number;
}

export interface LashingForces {
  readonly fxKn: number;
  readonly fyKn: number;
  readonly fzKn: number;
  /** The force astern, where it is less than the force ahead. */
  readonly fxAftKn?: number;
  /** In place of the method's own. */
  readonly safetyFactor?: number;
}
