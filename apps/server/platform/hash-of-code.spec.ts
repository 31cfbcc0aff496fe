import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { hashOfCode } from './hash-of-code.js';

function hashOf(text) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plimsoll-'));
  fs.writeFileSync(path.join(folder, 'limits.json'), text);
  const hash = hashOfCode([folder]);
  fs.rmSync(folder, { recursive: true });
  return hash;
}

it("gives a CRLF checkout the same rules' version, and other rules another", () => {
  expect(hashOf('[\r\n0.5\r\n]')).toBe(hashOf('[\n0.5\n]'));
  expect(hashOf('[\n0.1\n]')).not.toBe(hashOf('[\n0.5\n]'));
});
