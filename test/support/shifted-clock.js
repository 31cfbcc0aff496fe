// Loaded with --import: moves the system's clock by the milliseconds written in the file SHIFT_FILE.
import fs from 'node:fs';

const trueNow = Date.now;
Date.now = () => trueNow() + Number(fs.readFileSync(process.env.SHIFT_FILE, 'utf8'));
