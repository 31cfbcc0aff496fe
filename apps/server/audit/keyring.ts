import {
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  type KeyObject,
  randomUUID,
} from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { KeyView } from '#api';
import { fingerprintOf, pemOf, verifierKeyOf } from '#ledger';

/** Numbered Ed25519 keys in a folder. The highest signs; the folder is read each time, so a rotation needs no restart. */
export class Keyring {
  constructor(private readonly folder: string) {}

  async signingKey(): Promise<KeyObject> {
    return this.read((await this.numbers())[0]!);
  }

  /** Newest first. */
  async list(): Promise<KeyView[]> {
    return Promise.all(
      (await this.numbers()).map(async (number, place) => {
        const key = createPublicKey(await this.read(number));
        const forms = { fingerprint: fingerprintOf(key), verifierKey: verifierKeyOf(key), pem: pemOf(key) };
        return { number, current: place === 0, ...forms };
      }),
    );
  }

  async rotate(): Promise<KeyView> {
    await this.create((await this.numbers())[0]! + 1);
    return (await this.list())[0]!;
  }

  private async numbers(): Promise<number[]> {
    await fs.mkdir(this.folder, { recursive: true, mode: 0o700 });
    const numbers = (await fs.readdir(this.folder))
      .flatMap((name) => /^signing-([1-9]\d*)\.pem$/.exec(name)?.[1] ?? [])
      .map(Number);
    if (numbers.length > 0) return numbers.sort((a, b) => b - a);
    await this.create(1);
    return [1];
  }

  private fileOf(number: number): string {
    return path.join(this.folder, `signing-${number}.pem`);
  }

  private async read(number: number): Promise<KeyObject> {
    return createPrivateKey(await fs.readFile(this.fileOf(number)));
  }

  /** A link appears whole and never overwrites, so processes that start together agree on one key. */
  private async create(number: number): Promise<void> {
    const draft = path.join(this.folder, `${randomUUID()}.draft`);
    const pem = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
    await fs.writeFile(draft, pem, { mode: 0o600, flush: true });
    try {
      await fs.link(draft, this.fileOf(number));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    } finally {
      await fs.rm(draft);
    }
  }
}
