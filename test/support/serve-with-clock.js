// `plimsoll serve`, with its clock standing at the time written in the file CLOCK_FILE.
import fs from 'node:fs';
import { Clock } from '../../dist/apps/server/platform/clock.js';
import { serve } from '../../dist/apps/server/serve.js';
import { Settings } from '../../dist/apps/server/platform/settings.js';

class FileClock extends Clock {
  now() {
    return Date.parse(fs.readFileSync(process.env.CLOCK_FILE, 'utf8'));
  }
}

const server = await serve(new Settings(process.env, { role: process.argv[2] }), new FileClock());
process.on('SIGTERM', () => server.stop().then(() => process.exit()));
console.log(server.greeting.join('\n'));
