/**
 * The large states that are in memory, such as booklets, by the hash of their text. It keeps none of them alive:
 * a part is known for as long as some snapshot holds it, so it costs no memory and is never parsed twice.
 */
export class Parts {
  private readonly byHash = new Map<string, WeakRef<object>>();
  private readonly hashes = new WeakMap<object, string>();
  private readonly sweeper = new FinalizationRegistry<string>((hash) => {
    if (!this.get(hash)) this.byHash.delete(hash);
  });

  get(hash: string): object | undefined {
    return this.byHash.get(hash)?.deref();
  }

  hashOf(part: object): string | undefined {
    return this.hashes.get(part);
  }

  add(hash: string, part: object): void {
    this.hashes.set(part, hash);
    this.byHash.set(hash, new WeakRef(part));
    this.sweeper.register(part, hash);
  }
}
