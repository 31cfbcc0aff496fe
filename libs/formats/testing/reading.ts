import fs from 'node:fs';
import { describeAt, Import, importOptions, sourceOf, withFlag } from '../index.js';

export const VESSEL = '9074729';

/** Imports texts or bytes, or `[name, content]` pairs: `{ events, data, faults, notes, dropped, fatal }`. */
export async function read(files, options = {}, server = undefined) {
  const faults = [];
  const job = new Import(
    importOptions.parse(options),
    (fault) => faults.push(describeAt(fault, withFlag(fault.message, fault.remedy))),
    server,
  );
  const sources = (Array.isArray(files) ? files : [files]).map((file) =>
    Array.isArray(file) ? sourceOf(Buffer.from(file[1]), file[0]) : sourceOf(Buffer.from(file)),
  );
  const [kept, events] = [[], []];
  for await (const event of job.read(sources)) kept.push(event);
  for await (const event of job.inOrder(kept)) events.push(event);
  const data = events.map((event) => event.data);
  return { events, data, faults, notes: [...job.notes], dropped: job.dropped, fatal: job.fatal };
}

/** A server that holds these vessels and events. */
export const serverWith = (vessels, log = [], areas = []) => ({
  now: Date.parse('2026-06-01'),
  fleet: {
    vessels,
    logged: async (_, ids) => log.filter(({ id }) => ids.includes(id)),
    areas: async () => areas,
  },
});

export const example = (name) => fs.readFileSync(`examples/${name}`, 'utf8');
export const examples = fs.readdirSync('examples').filter((name) => /^\d/.test(name));
export const bookletFiles = () =>
  fs.readdirSync('examples/booklet').map((name) => [name, example(`booklet/${name}`)]);
