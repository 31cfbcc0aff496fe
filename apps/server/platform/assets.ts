import path from 'node:path';

/** Where the build has put a file that it took from another package (`scripts/assets.js` lists them). */
export const assetPath = (name: string): string =>
  path.join(import.meta.dirname, '..', '..', '..', 'assets', name);
