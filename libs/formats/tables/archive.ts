import { SaxesParser } from 'saxes';
import yauzl from 'yauzl';
import { assertWithin, LIMITS } from '../limits.js';
import { FormatError, quoted } from '../reading.js';

const MAX_PARTS = 20_000;
const MAX_DEPTH = 64;

/** Elements and attributes are named without their prefixes. */
export interface XmlVisitor {
  open?(element: string, attribute: (name: string) => string | undefined): void;
  /** `text` is what stood since the last tag. */
  close?(element: string, text: string): void;
}

export const damaged = (error: unknown) =>
  error instanceof FormatError
    ? error
    : new FormatError({
        en: `is a damaged workbook (${quoted((error as Error).message)}). Save it again.`,
        zh: `工作簿已损坏（${quoted((error as Error).message)}）。请重新保存。`,
      });

const local = (name: string) => name.slice(name.indexOf(':') + 1);

/** The XML parts of a workbook's zip. Unpacking stops if a part outgrows its declared size. */
export class Archive {
  private constructor(
    private readonly zip: yauzl.ZipFile,
    private readonly parts: ReadonlyMap<string, yauzl.Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<Archive> {
    return new Promise<Archive>((resolve, reject) => {
      yauzl.fromBuffer(bytes, { validateEntrySizes: true }, (error, zip) => {
        if (error) return reject(error);
        if (zip.entryCount > MAX_PARTS) reject(new Error('too many parts'));
        const parts = new Map<string, yauzl.Entry>();
        zip.on('entry', (entry: yauzl.Entry) => parts.set(entry.fileName.toLowerCase(), entry));
        zip.on('error', reject).on('end', () => resolve(new Archive(zip, parts)));
      });
    }).then(
      (archive) => {
        assertWithin(archive.unpackedBytes, LIMITS.unpackedBytes, 'unpacks to');
        return archive;
      },
      (error) => Promise.reject(damaged(error)),
    );
  }

  get unpackedBytes(): number {
    return [...this.parts.values()].reduce((sum, part) => sum + part.uncompressedSize, 0);
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  /** Visits a part, pausing after each piece so that the caller can hand on what it has gathered. */
  async *walk(path: string, visitor: XmlVisitor): AsyncGenerator<void> {
    const parser = new SaxesParser();
    let [text, depth] = ['', 0];
    parser.on('text', (more) => (text += more));
    parser.on('cdata', (more) => (text += more));
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > MAX_DEPTH) throw new Error('nested too deeply');
      text = '';
      const prefixed = (wanted: string) => Object.entries(attributes).find(([key]) => local(key) === wanted);
      visitor.open?.(local(name), (wanted) => attributes[wanted] ?? prefixed(wanted)?.[1]);
    });
    parser.on('closetag', ({ name }) => {
      depth -= 1;
      visitor.close?.(local(name), text);
    });
    try {
      for await (const piece of this.text(path)) {
        parser.write(piece);
        yield;
      }
      parser.close();
    } catch (error) {
      throw damaged(error);
    }
  }

  async *text(path: string): AsyncGenerator<string> {
    try {
      const entry = this.parts.get(path.toLowerCase());
      if (!entry) throw new Error(`${path} is missing`);
      const stream = await new Promise<AsyncIterable<Buffer>>((resolve, reject) =>
        this.zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
      );
      const decoder = new TextDecoder();
      for await (const chunk of stream) yield decoder.decode(chunk, { stream: true });
    } catch (error) {
      throw damaged(error);
    }
  }

  async read(path: string, visitor: XmlVisitor): Promise<void> {
    const walk = this.walk(path, visitor);
    while (!(await walk.next()).done);
  }
}
