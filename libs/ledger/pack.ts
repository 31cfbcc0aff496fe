import { createHash, type KeyObject, verify } from 'node:crypto';
import {
  type Checkpoint,
  isOfVessel,
  isSignedBy,
  LedgerFault,
  notesIn,
  originOf,
  readCheckpoint,
  readPublicKey,
} from './checkpoint.js';
import { keysFrom, readSuccession } from './succession.js';
import { Frontier, leafHash } from './tree.js';

/** Format 2 added the installation to the checkpoint's origin, and the keys' succession. */
export const PACK_FORMAT = 2;

export const packFiles = {
  events: 'events.jsonl',
  checkpoint: 'checkpoint.txt',
  key: 'public-key.pem',
  succession: 'succession.txt',
  findings: 'findings.json',
  report: 'report.pdf',
  manifest: 'manifest.json',
  signature: 'manifest.sig',
} as const;

export interface Manifest {
  readonly format: number;
  readonly vessel: string;
  readonly installation?: string;
  /** The instant that the findings are for. */
  readonly at: string;
  readonly release: string;
  readonly rulesVersion: string;
  /** SHA-256, in hex, of every file but the events (which the checkpoint covers), this one and its signature. */
  readonly files: Readonly<Record<string, string>>;
}

/** A pack's files by name, wherever they are kept. */
export type Pack = ReadonlyMap<string, () => AsyncIterable<Buffer>>;

export interface Expectations {
  /** A key got by another way than the pack. It, or a successor that it endorsed, must have signed. */
  readonly key?: KeyObject;
  /** Earlier checkpoints. Those of other vessels are passed over. */
  readonly since?: readonly Checkpoint[];
  /** Hears each line. Trust none of them until verification has ended. */
  readonly onEvent?: (line: Buffer) => void;
}

/** Above any event or listing, so that a hostile pack cannot fill the memory. */
const LONGEST_BYTES = 64 * 2 ** 20;

function chunksOf(pack: Pack, name: string): AsyncIterable<Buffer> {
  const open = pack.get(name);
  if (!open) throw new LedgerFault(`${name} is missing`);
  return open();
}

export async function readPackFile(pack: Pack, name: string): Promise<Buffer> {
  const chunks = [];
  let bytes = 0;
  for await (const chunk of chunksOf(pack, name)) {
    if ((bytes += chunk.length) > LONGEST_BYTES) throw new LedgerFault(`${name} is larger than 64 MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Throws a `LedgerFault` unless every byte of the pack is as it was signed. */
export async function verifyPack(pack: Pack, expected: Expectations = {}) {
  const read = (name: string) => readPackFile(pack, name);
  const notes = pack.has(packFiles.succession) ? notesIn(String(await read(packFiles.succession))) : [];
  const successions = notes.map(readSuccession);
  const trusted = expected.key
    ? keysFrom(expected.key, successions)
    : [readPublicKey(String(await read(packFiles.key)))];

  const [listing, signature] = [await read(packFiles.manifest), await read(packFiles.signature)];
  const key = trusted.find((candidate) => verify(null, listing, candidate, signature));
  if (!key) throw new LedgerFault(`${packFiles.manifest} was changed, or was signed with another key`);
  const manifest = JSON.parse(String(listing)) as Manifest;
  if (!(manifest.format >= 1 && manifest.format <= PACK_FORMAT))
    throw new LedgerFault(`The pack has format ${manifest.format}, which needs a later release of Plimsoll`);
  await checkFiles(pack, manifest);

  const note = String(await read(packFiles.checkpoint));
  const checkpoint = readCheckpoint(note);
  if (!isSignedBy(note, key)) throw new LedgerFault('The checkpoint was signed with another key');
  if (
    checkpoint.origin !== originOf(manifest.vessel, manifest.format > 1 ? manifest.installation : undefined)
  )
    throw new LedgerFault('The checkpoint is of another log');
  const since = expected.since?.filter((earlier) => isOfVessel(earlier, manifest.vessel));
  await checkEvents(pack, checkpoint, { ...expected, since });
  return { manifest, checkpoint, key, successions };
}

async function checkFiles(pack: Pack, { files }: Manifest): Promise<void> {
  const known = new Set([...Object.keys(files), packFiles.events, packFiles.manifest, packFiles.signature]);
  for (const name of pack.keys())
    if (!known.has(name)) throw new LedgerFault(`${JSON.stringify(name)} was added to the pack`);
  for (const [name, signed] of Object.entries(files)) {
    const hash = createHash('sha256');
    for await (const chunk of chunksOf(pack, name)) hash.update(chunk);
    if (hash.digest('hex') !== signed) throw new LedgerFault(`${name} was changed`);
  }
}

/** An earlier checkpoint counts whatever installation it names, or a new name would be a way to disown it. */
async function checkEvents(pack: Pack, checkpoint: Checkpoint, { since = [], onEvent }: Expectations) {
  const tree = new Frontier();
  const earlierRoots = new Map(since.map(({ size }) => [size, tree.root]));
  let rest = Buffer.alloc(0);
  for await (const chunk of chunksOf(pack, packFiles.events)) {
    rest = Buffer.concat([rest, chunk]);
    for (let end; (end = rest.indexOf('\n')) >= 0; rest = rest.subarray(end + 1)) {
      const line = rest.subarray(0, end);
      tree.add(leafHash(line));
      if (tree.size > checkpoint.size) throw new LedgerFault('Events were added after the log was signed');
      if (earlierRoots.has(tree.size)) earlierRoots.set(tree.size, tree.root);
      onEvent?.(line);
    }
    if (rest.length > LONGEST_BYTES) break;
  }
  if (rest.length > 0) throw new LedgerFault(`Line ${tree.size + 1} of ${packFiles.events} has no end`);
  if (tree.size < checkpoint.size)
    throw new LedgerFault(`Events were dropped: ${checkpoint.size} were signed, and ${tree.size} are here`);
  if (!tree.root.equals(checkpoint.root)) throw new LedgerFault('Events were changed or reordered');
  for (const { origin, size, root } of since) {
    const why =
      origin === checkpoint.origin
        ? ''
        : `. That checkpoint is of ${origin}: ask whether the log was restored or moved`;
    if (size > tree.size)
      throw new LedgerFault(`The log had ${size} events, and this pack has only ${tree.size}${why}`);
    if (!root.equals(earlierRoots.get(size)!))
      throw new LedgerFault(
        `History was rewritten: the first ${size} events are not those signed earlier${why}`,
      );
  }
}
