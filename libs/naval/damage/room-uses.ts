/** Regulation 7-3, at the deepest, partial and light draughts. Timber and wood chips come from its guidance. */
export const PERMEABILITIES = {
  stores: [0.6, 0.6, 0.6],
  accommodation: [0.95, 0.95, 0.95],
  machinery: [0.85, 0.85, 0.85],
  void: [0.95, 0.95, 0.95],
  liquid: [0.95, 0.95, 0.95],
  'dry-cargo': [0.7, 0.8, 0.95],
  container: [0.7, 0.8, 0.95],
  'ro-ro': [0.9, 0.9, 0.95],
  'cargo-liquid': [0.7, 0.8, 0.95],
  timber: [0.35, 0.7, 0.95],
  'wood-chip': [0.6, 0.7, 0.95],
} as const;

export type RoomUse = keyof typeof PERMEABILITIES;
