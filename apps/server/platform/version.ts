import fs from 'node:fs';
import path from 'node:path';
import { hashOfCode } from './hash-of-code.js';

const built = path.join(import.meta.dirname, '..', '..', '..');

export const VERSION = (
  JSON.parse(fs.readFileSync(path.join(built, '..', 'package.json'), 'utf8')) as { version: string }
).version;

/** A hash of the code that turns events into findings. Nobody has to remember to raise it. */
export const RULES_VERSION = hashOfCode(
  ['libs/events', 'libs/naval', 'libs/ports', 'libs/compliance', 'apps/server/projection'].map((folder) =>
    path.join(built, folder),
  ),
);
