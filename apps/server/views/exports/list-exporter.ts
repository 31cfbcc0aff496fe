import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { API, fileFormat, type Page } from '#api';
import { CSV_START, csvLine, xlsxOf } from '#formats';
import { AccessLog } from '../../access/index.js';
import { download } from '../../platform/http/files.js';
import { Problem } from '../../platform/http/problem.js';
import type { Exporter, SignedRequest } from '../../platform/http/routes.js';
import { type Cells, flatten } from './flatten.js';

/** A workbook is made in memory. CSV streams, and has no limit. */
const MAX_XLSX_ROWS = 50_000;

type List = Partial<Page<unknown>> & { items: readonly unknown[] };

const isList = (answer: unknown): answer is List =>
  Array.isArray((answer as Partial<List> | undefined)?.items);

/** Gives `?format=csv` and `?format=xlsx` to every route that answers with `items`, and follows its pages. */
@Injectable()
export class ListExporter implements Exporter {
  constructor(private readonly accessLog: AccessLog) {}

  inFormat(answer: unknown, request: SignedRequest): unknown {
    const { format = 'json' } = request.query as { format?: unknown };
    const isWanted = request.method === 'GET' && format !== 'json' && isList(answer);
    return isWanted ? this.export(answer, format, request) : answer;
  }

  private async export(first: List, asked: unknown, request: SignedRequest) {
    const format = fileFormat.safeParse(asked).data;
    if (!format)
      throw new Problem(400, {
        en: 'format must be one of: json, csv, xlsx',
        zh: 'format 须为 json、csv 或 xlsx',
      });
    const path = request.url.split('?')[0]!.replace(`${API}/`, '');

    // Items differ, so the columns are known only once every page has been seen.
    const names = new Set<string>();
    const held: Cells[] = [];
    let count = 0;
    for await (const cells of rowsOf(first, request)) {
      for (const name of cells.keys()) names.add(name);
      count += 1;
      if (format === 'xlsx' && held.push(cells) > MAX_XLSX_ROWS) {
        throw new Problem(400, {
          en: `A workbook may hold ${MAX_XLSX_ROWS} rows. Ask for format=csv.`,
          zh: `工作簿最多 ${MAX_XLSX_ROWS} 行，请改用 format=csv。`,
        });
      }
    }
    const columns = [...names];
    const inColumns = (cells: Cells) => columns.map((name) => cells.get(name));
    await this.accessLog.note('exported', request.caller?.name ?? 'anybody', `${path} as ${format}`);
    if (format === 'xlsx') {
      return download(
        await xlsxOf([{ name: path.split('/').pop()!, rows: [columns, ...held.map(inColumns)] }]),
        path,
        format,
      );
    }
    async function* lines() {
      yield CSV_START + csvLine(columns);
      for await (const cells of rowsOf(first, request)) {
        // What has been added since may need columns that the heading lacks.
        if (count-- === 0) return;
        yield csvLine(inColumns(cells));
      }
    }
    return download(Readable.from(lines(), { objectMode: false }), path, format);
  }
}

/** Later pages are asked of the route itself, as the caller, so that they pass the same checks. */
async function* rowsOf(first: List, { url, headers, server }: SignedRequest): AsyncGenerator<Cells> {
  const [path, search] = url.split(/\?(.*)/s);
  const query = new URLSearchParams(search);
  query.delete('format');
  for (let page = first; ;) {
    for (const item of page.items) yield flatten(item);
    if (!page.next) return;
    query.set('cursor', page.next);
    const answer = await server.inject({ url: `${path}?${query.toString()}`, headers });
    if (answer.statusCode !== 200)
      throw new Problem(answer.statusCode, answer.json<{ detail: string }>().detail);
    page = answer.json<List>();
  }
}
