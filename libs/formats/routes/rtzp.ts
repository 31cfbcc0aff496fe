import yauzl from 'yauzl';
import { assertWithin } from '../limits.js';
import { FormatError, quoted, type Source, sourceOf } from '../reading.js';

/** The standard allows a route 1 MB, and its container 10. */
const MAX_BYTES = 16 * 2 ** 20;

/** The route in an RTZP container. Any other zip has none, and is left to be read as a workbook. */
export async function routeWithin(source: Source): Promise<Source | undefined> {
  if (source.size > MAX_BYTES) return undefined;
  const bytes = await bytesOf(source.open());
  const found = await new Promise<{ zip: yauzl.ZipFile; entry: yauzl.Entry } | undefined>((resolve) =>
    yauzl.fromBuffer(bytes, { validateEntrySizes: true }, (error, zip) => {
      if (error) return resolve(undefined);
      zip.on(
        'entry',
        (entry: yauzl.Entry) => /^[^/]+\.rtz$/i.test(entry.fileName) && resolve({ zip, entry }),
      );
      zip.on('error', () => resolve(undefined)).on('end', () => resolve(undefined));
    }),
  );
  if (!found) return undefined;
  assertWithin(found.entry.uncompressedSize, MAX_BYTES, 'has a route of');
  const route = await new Promise<AsyncIterable<Uint8Array>>((resolve, reject) =>
    found.zip.openReadStream(found.entry, (error, stream) => (error ? reject(error) : resolve(stream))),
  )
    .then(bytesOf)
    .catch((error: Error) => {
      throw new FormatError({
        en: `is a damaged RTZP container (${quoted(error.message)}). Export it again.`,
        zh: `是已损坏的 RTZP 文件（${quoted(error.message)}）。请重新导出。`,
      });
    });
  return sourceOf(route, source.name);
}

async function bytesOf(stream: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks);
}
