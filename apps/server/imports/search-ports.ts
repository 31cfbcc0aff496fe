import { findPort, portLabel, portOf, searchPorts } from '#ports';
import { type Asked, Handles } from '../platform/http/routes.js';

@Handles('searchPorts')
export class SearchPorts {
  execute({ query: { search } }: Asked<'searchPorts'>) {
    const { locode, candidates } = findPort(search);
    const found = new Set([portOf(locode ?? '') ?? [], candidates, searchPorts(search)].flat());
    const items = [...found].map((port) => {
      const { en, zh } = portLabel(port);
      return { locode: port.locode, name: en, nameZh: zh, lat: port.lat, lon: port.lon };
    });
    return { locode: locode ?? null, items, next: null };
  }
}
