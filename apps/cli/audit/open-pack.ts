import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import { LedgerFault, type Pack, packFiles } from '#ledger';

type File = readonly [name: string, open: () => AsyncIterable<Buffer>];

/** Folders, and what desktops leave in them. */
const NOT_CONTENT = /\/$|(^|\/)(__MACOSX\/(.*\/)?\._[^/]*|\.DS_Store|Thumbs\.db)$/;

/** A zip or a folder, with or without a folder wrapped round its files. */
export async function openPack(location: string): Promise<Pack> {
  const all = fs.statSync(location).isDirectory() ? filesInFolder(location) : await filesInZip(location);
  const files = all.filter(([name]) => !NOT_CONTENT.test(name));
  const [manifest = ''] = files.find(([name]) => path.posix.basename(name) === packFiles.manifest) ?? [];
  const wrapper = manifest.slice(0, -packFiles.manifest.length);
  const pack = new Map<string, File[1]>();
  for (const [full, open] of files) {
    const name = full.startsWith(wrapper) ? full.slice(wrapper.length) : `../${full}`;
    // An unzipper might show the one that was not checked.
    if (pack.has(name)) throw new LedgerFault(`${JSON.stringify(name)} is in the pack twice`);
    pack.set(name, open);
  }
  return pack;
}

function filesInFolder(folder: string): File[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .map((name) => [name.replaceAll(path.sep, '/'), () => fs.createReadStream(path.join(folder, name))]);
}

async function filesInZip(file: string): Promise<File[]> {
  const files: File[] = [];
  try {
    const zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(file, { autoClose: false });
    zip.on('entry', (entry: yauzl.Entry) => files.push([entry.fileName, () => chunksOf(zip, entry)]));
    await once(zip, 'end');
  } catch (error) {
    throw new LedgerFault(`It cannot be read as a zip: ${(error as Error).message}`);
  }
  return files;
}

async function* chunksOf(zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncGenerator<Buffer> {
  try {
    yield* await promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip))(entry);
  } catch (error) {
    throw new LedgerFault(`${JSON.stringify(entry.fileName)} is damaged: ${(error as Error).message}`);
  }
}
