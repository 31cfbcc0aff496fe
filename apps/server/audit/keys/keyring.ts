import { createPrivateKey, generateKeyPairSync, type KeyObject, randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';

/** Numbered Ed25519 private keys in a folder. Reading it makes nothing. */
export class Keyring {
  constructor(readonly folder: string) {}

  /** Oldest first. One that is damaged or cannot be read is as good as missing. */
  async read(): Promise<Map<number, KeyObject>> {
    const names = await fs.readdir(this.folder).catch(() => []);
    const numbers = names
      .flatMap((name) => /^signing-([1-9]\d{0,8})\.pem$/.exec(name)?.[1] ?? [])
      .map(Number);
    const keys = new Map<number, KeyObject>();
    for (const number of numbers.sort((a, b) => a - b)) {
      const key = await this.keyOf(number).catch(() => undefined);
      if (key) keys.set(number, key);
    }
    return keys;
  }

  /** A link appears whole and never overwrites, so processes that make one together agree on it. */
  async create(number: number): Promise<KeyObject> {
    await fs.mkdir(this.folder, { recursive: true, mode: 0o700 });
    const draft = path.join(this.folder, `.${randomUUID()}.draft`);
    const pem = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
    await fs.writeFile(draft, pem, { mode: 0o600, flush: true });
    try {
      await fs.link(draft, this.fileOf(number));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    } finally {
      await fs.rm(draft);
    }
    return this.keyOf(number);
  }

  private fileOf(number: number): string {
    return path.join(this.folder, `signing-${number}.pem`);
  }

  private async keyOf(number: number): Promise<KeyObject> {
    return createPrivateKey(await fs.readFile(this.fileOf(number)));
  }
}
