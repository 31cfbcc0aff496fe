import { findPort, portLabel, searchPorts } from './find.js';
import { portOf } from './list.js';

/** What to offer somebody who is typing a port: the one that the text surely means, if any, and the likely ones. */
export function portChoices(search: string) {
  const { locode, candidates } = findPort(search);
  const found = new Set([portOf(locode ?? '') ?? [], candidates, searchPorts(search)].flat());
  const items = [...found].map((port) => {
    const { en, zh } = portLabel(port);
    return { locode: port.locode, name: en, nameZh: zh, lat: port.lat, lon: port.lon };
  });
  return { locode: locode ?? null, items };
}
