import { createHash, createPublicKey, type KeyObject, sign, verify } from 'node:crypto';

/** The evidence does not hold. The message says how. */
export class LedgerFault extends Error {}

export interface Checkpoint {
  readonly origin: string;
  readonly size: number;
  readonly root: Buffer;
}

/** One key signs for every vessel, under this name. */
const KEY_NAME = 'plimsoll';

/** Names one installation's log of a vessel. Packs of format 1 named no installation. */
export const originOf = (vessel: string, installation?: string): string =>
  installation ? `plimsoll/${installation}/${vessel}` : `plimsoll/${vessel}`;

export const isOfVessel = ({ origin }: Checkpoint, vessel: string): boolean => origin.endsWith(`/${vessel}`);

const rawKey = (key: KeyObject): Buffer => Buffer.from(key.export({ format: 'jwk' }).x!, 'base64url');

/** Short enough to read out over the telephone. */
export const fingerprintOf = (key: KeyObject): string =>
  createHash('sha256').update(rawKey(key)).digest('hex').slice(0, 32);

const keyId = (key: KeyObject): Buffer =>
  createHash('sha256').update(`${KEY_NAME}\n\x01`).update(rawKey(key)).digest().subarray(0, 4);

export const pemOf = (key: KeyObject): string => String(key.export({ type: 'spki', format: 'pem' }));

/** Takes PEM, or a verifier key. */
export function readPublicKey(text: string): KeyObject {
  const typed = /^[^+\s]+\+[0-9a-f]{8}\+(A\S{43})$/.exec(text.trim())?.[1];
  const x = typed && Buffer.from(typed, 'base64').subarray(1).toString('base64url');
  try {
    const key = createPublicKey(x ? { format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } } : text);
    if (key.asymmetricKeyType === 'ed25519') return key;
  } catch {
    // Reported below, in plainer words than OpenSSL's.
  }
  throw new LedgerFault('The key is not an Ed25519 public key, in PEM or as a verifier key');
}

/** A C2SP signed note. */
export function signNote(lines: readonly string[], privateKeys: readonly KeyObject[]): string {
  const text = `${lines.join('\n')}\n`;
  const signatures = privateKeys.map((key) =>
    Buffer.concat([keyId(key), sign(null, Buffer.from(text), key)]),
  );
  return `${text}\n${signatures.map((bytes) => `— ${KEY_NAME} ${bytes.toString('base64')}\n`).join('')}`;
}

/** The notes of a file that holds several, such as a digest's attachment. Their signatures may have been cut off. */
export const notesIn = (text: string): string[] =>
  text
    .trim()
    .split(/\n{2,}(?=[^—\n])|(?<=^— .*)\n(?=[^—\n])/m)
    .map((note) => `${note}\n`);

/** A C2SP tlog-checkpoint. */
export const signCheckpoint = ({ origin, size, root }: Checkpoint, privateKey: KeyObject): string =>
  signNote([origin, String(size), root.toString('base64')], [privateKey]);

/** Reads what a checkpoint says, whoever signed it. */
export function readCheckpoint(note: string): Checkpoint {
  const [, origin, size, root] = /^(\S+)\n(0|[1-9]\d{0,14})\n([A-Za-z0-9+/]{43}=)\n/.exec(note) ?? [];
  if (!origin || !size || !root)
    throw new LedgerFault('A checkpoint must begin with three lines: origin, size and root hash');
  return { origin, size: Number(size), root: Buffer.from(root, 'base64') };
}

export function isSignedBy(note: string, key: KeyObject): boolean {
  const end = note.lastIndexOf('\n\n') + 1;
  return note
    .slice(end + 1)
    .split('\n')
    .some((line) => {
      const [dash, name, encoded = ''] = line.split(' ');
      const signature = Buffer.from(encoded, 'base64');
      return (
        dash === '—' &&
        name === KEY_NAME &&
        signature.subarray(0, 4).equals(keyId(key)) &&
        verify(null, Buffer.from(note.slice(0, end)), key, signature.subarray(4))
      );
    });
}

/** The key as tools for signed notes take it. */
export function verifierKeyOf(key: KeyObject): string {
  const typed = Buffer.concat([Buffer.of(1), rawKey(key)]);
  return `${KEY_NAME}+${keyId(key).toString('hex')}+${typed.toString('base64')}`;
}
