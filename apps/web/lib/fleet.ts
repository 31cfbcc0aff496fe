import type { VesselSummary } from '#api';
import { type Page, useApi } from './api.js';

export type { VesselSummary };

/** The fleet by name, for lists and choices. */
export function useVessels() {
  const items = useApi<Page<VesselSummary>>('/vessels').data?.items ?? [];
  const names = new Map(items.map(({ vessel, name }) => [vessel, name]));
  return {
    options: [...names].sort((a, b) => a[1].localeCompare(b[1])),
    nameOf: (vessel: string) => names.get(vessel) ?? vessel,
  };
}
