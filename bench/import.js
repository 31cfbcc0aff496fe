// `plimsoll import --dry-run` on AIS files of two sizes: time, peak memory, and how time grows.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { scaled } from './support/scale.js';

const SIZES = [100_000, 1_000_000].map(scaled);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plimsoll-bench-'));

/** One ship, heard every ten seconds as she sails in and out of the North Sea area: the costliest case. */
const fixAt = (n) => ({ at: Date.UTC(2025, 0) + n * 10_000, lat: 49.3, lon: -5 + 2 * Math.sin(n / 3000) });

const summed = (body) =>
  `${body}*${[...body]
    .reduce((sum, each) => sum ^ each.charCodeAt(0), 0)
    .toString(16)
    .padStart(2, '0')}`;

function sentence({ at, lat, lon }) {
  const fields = [
    [1, 6],
    [0, 2],
    [256999101, 30],
    [0, 12],
    [112, 10],
    [0, 1],
    [lon * 6e5, 28],
    [lat * 6e5, 27],
    [900, 12],
    [0, 40],
  ];
  const bits = fields.map(([value, length]) =>
    BigInt.asUintN(length, BigInt(Math.round(value)))
      .toString(2)
      .padStart(length, '0'),
  );
  const codes = bits
    .join('')
    .match(/.{6}/g)
    .map((six) => parseInt(six, 2));
  const payload = String.fromCharCode(...codes.map((code) => code + (code > 39 ? 56 : 48)));
  return `\\${summed(`c:${at / 1000}`)}\\!${summed(`AIVDM,1,1,,A,${payload},0`)}`;
}

const layouts = {
  'NOAA CSV': {
    header:
      'MMSI,BaseDateTime,LAT,LON,SOG,COG,Heading,VesselName,IMO,CallSign,VesselType,Status,Length,Width,Draft,Cargo,TransceiverClass',
    line: ({ at, lat, lon }) =>
      `256999101,${new Date(at).toISOString().slice(0, 19)},${lat},${lon.toFixed(5)},11.2,90.0,90.0,ETOILE DU NORD,IMO9991018,9HA0000,70,0,100,16,6.0,70,A`,
  },
  NMEA: { header: '# tag blocks', line: sentence },
};

const USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

function measure(file, flags) {
  const began = performance.now();
  const args = [
    '--import',
    USAGE,
    'dist/apps/cli/main.js',
    'import',
    file,
    '--dry-run',
    '--vessel',
    '9991018',
    ...flags,
  ];
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split('\n').at(-1));
  return {
    seconds: (performance.now() - began) / 1000,
    cpu: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
  };
}

try {
  for (const [name, { header, line }] of Object.entries(layouts)) {
    const files = SIZES.map((rows) => {
      const file = path.join(folder, String(rows));
      fs.writeFileSync(file, `${header}\n`);
      for (let from = 0; from < rows; from += 10_000) {
        fs.appendFileSync(
          file,
          Array.from({ length: Math.min(10_000, rows - from) }, (_, n) => `${line(fixAt(from + n))}\n`).join(
            '',
          ),
        );
      }
      return file;
    });
    for (const flags of name === 'NMEA' ? [[]] : [[], ['--every', '0']]) {
      const runs = files.map((file) => measure(file, flags));
      for (const [at, { seconds, cpu, megabytes }] of runs.entries()) {
        const what = [name, ...flags].join(' ');
        console.log(
          `${what}, ${SIZES[at].toLocaleString('en')} rows: ${seconds.toFixed(1)} s (${cpu.toFixed(1)} s of CPU), ${megabytes.toFixed(0)} MB`,
        );
      }
      console.log(
        `  ten times the rows: ${(runs[1].seconds / runs[0].seconds).toFixed(1)} times as long (${(runs[1].cpu / runs[0].cpu).toFixed(1)} in CPU)`,
      );
    }
  }
} finally {
  fs.rmSync(folder, { recursive: true });
}
