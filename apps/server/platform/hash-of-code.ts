import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** The same on every system, whatever it ends lines or parts folders with. */
export function hashOfCode(folders: readonly string[]): string {
  const hash = createHash('sha256');
  for (const folder of folders) {
    const names = fs
      .readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(js|json)$/.test(name))
      .map((name) => name.replaceAll(path.sep, '/'))
      .sort();
    for (const name of names)
      hash.update(fs.readFileSync(path.join(folder, name), 'latin1').replaceAll('\r\n', '\n'), 'latin1');
  }
  return hash.digest('hex').slice(0, 16);
}
