import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const built = path.join(import.meta.dirname, '..', '..', '..');

export const VERSION = (
  JSON.parse(fs.readFileSync(path.join(built, '..', 'package.json'), 'utf8')) as { version: string }
).version;

/** A checkout on Windows has the same rules. */
const withUnixLineEnds = (file: string) => fs.readFileSync(file, 'latin1').replaceAll('\r\n', '\n');

/** A hash of the code that turns events into findings. Nobody has to remember to raise it. */
export const RULES_VERSION = [
  'libs/events',
  'libs/naval',
  'libs/ports',
  'libs/compliance',
  'apps/server/projection',
]
  .flatMap((folder) =>
    fs
      .readdirSync(path.join(built, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(js|json)$/.test(name))
      .sort()
      .map((name) => path.join(built, folder, name)),
  )
  .reduce((hash, file) => hash.update(withUnixLineEnds(file), 'latin1'), createHash('sha256'))
  .digest('hex')
  .slice(0, 16);
