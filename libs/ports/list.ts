import list from './ports.json' with { type: 'json' };

export interface Port {
  readonly locode: string;
  readonly lat: number;
  readonly lon: number;
  readonly name: string;
  /** Another spelling of the name. */
  readonly also?: string;
}

type Row = [locode: string, lat: number, lon: number, name: string, also?: string];

export const ports: readonly Port[] = (list.ports as Row[]).map(([locode, lat, lon, name, also]) => {
  return { locode, lat, lon, name, also };
});

const byLocode = new Map(ports.map((port) => [port.locode, port]));

/** The list has the larger seaports, not every code. */
export const portOf = (locode: string): Port | undefined => byLocode.get(locode);
