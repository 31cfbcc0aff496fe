import fs from 'node:fs';
import { assess } from '#compliance';
import { logsOf } from '#events';
import { xlsxOf } from '../../tables/write-xlsx.js';
import { read } from '../../testing/reading.js';

const bytesOf = (name) => fs.readFileSync(`test/fixtures/booklets/${name}`);
export const text = (name) => String(bytesOf(name));

/** Imports fixtures by name, and `[name, content]` pairs. The barge is 100 m by 18 m. */
export const readFiles = (files, options = {}) =>
  read(
    files.map((file) => (Array.isArray(file) ? file : [file, bytesOf(file)])),
    options,
  );

export const readTables = (files, options) => readFiles(['particulars.csv', ...files], options);

/** With her even-keel tables. */
export const readMore = (files, options) => readTables(['hydro.csv', 'kn.csv', ...files], options);

export async function sound(reading) {
  const { faults, data } = await reading;
  expect(faults).toEqual([]);
  return data[0];
}

export const cellsOf = (csv) =>
  csv
    .trim()
    .split('\n')
    .map((line) => line.split(',').map((cell) => (/^-?[\d.]+$/.test(cell) ? Number(cell) : cell)));

export const workbook = async (sheets) => [
  'booklet.xlsx',
  await xlsxOf(Object.entries(sheets).map(([name, csv]) => ({ name, rows: cellsOf(csv) }))),
];

/** Her report with a booklet and a loading: a fixture's, with any changes. */
export async function judged(reading, load, change = (data) => data) {
  const { faults, events } = await reading;
  expect(faults).toEqual([]);
  const [registration, loading] = text(`load-${load}.jsonl`)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const { vessel } = registration;
  const log = logsOf([registration, ...events, { ...loading, data: change(loading.data) }]).get(vessel);
  const report = assess(vessel, log, Date.parse('2026-02-02'));
  const finding = (name) => report.findings.find(({ rule }) => rule === `stability.${name}`);
  return { ...report.stability, finding };
}
