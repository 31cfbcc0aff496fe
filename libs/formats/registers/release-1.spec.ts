import fs from 'node:fs';
import { read } from '../testing/reading.js';

// The ids were made by release 1, from its examples, its templates filled in, and registers that it read rightly.
const registers = JSON.parse(fs.readFileSync('test/fixtures/registers/release-1.json', 'utf8'));

it.each(registers)('adds nothing to what release 1 imported: $name', async ({ text, options, ids }) => {
  const { events, faults } = await read(text, options);
  expect([faults, events.map(({ id }) => id).join(' ')]).toEqual([[], ids]);
});
