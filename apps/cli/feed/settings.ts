import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { z } from 'zod';
import { faultsAgainst, fields } from '#events';
import { openText, sourceOf } from '#formats';
import { CliError } from '../cli-error.js';

const address = z.string().transform((text, context) => {
  const [, host = '127.0.0.1', port] = /^(?:\[?(.+?)\]?:)?(\d{1,5})$/.exec(text) ?? [];
  if (!(Number(port) < 2 ** 16))
    context.addIssue('must be a port, or a host and port such as 192.168.1.20:10110');
  return { host, port: Number(port) };
});
export type Address = z.infer<typeof address>;

const upTo = (most: number) => {
  const error = `must be a number from 0 to ${most}`;
  return z.coerce.number({ error }).min(0, error).max(most, error).optional();
};

const flagsSchema = z.object({
  vessel: fields.vesselId,
  udp: z.array(address).default([]),
  listen: z.array(address).default([]),
  tcp: z.array(address).default([]),
  doors: z.string().optional(),
  spool: z.string().optional(),
  every: upTo(1440),
  sendEvery: upTo(1440),
  silence: upTo(1440),
  harbourSpeed: upTo(30),
  dryRun: z.boolean().optional(),
});

export async function settingsOf(given: object) {
  const { data: flags, error } = flagsSchema.safeParse(given);
  if (!flags) {
    const { path: [name] = [], message } = error.issues[0]!;
    throw new CliError(`--${String(name).replace(/[A-Z]/g, '-$&').toLowerCase()} ${message}`);
  }
  return {
    ...flags,
    spool: flags.spool ?? path.join(os.homedir(), '.plimsoll', 'feed', flags.vessel),
    mapping: flags.doors ? await mappingIn(flags.doors) : [],
  };
}

async function mappingIn(file: string): Promise<[sensor: string, door: string][]> {
  const bytes = await fs.readFile(file).catch((error: Error) => {
    throw new CliError(`Cannot read --doors ${file}: ${error.message}`);
  });
  const text = await openText(sourceOf(bytes, file), { options: {}, note: () => undefined });
  const mapping = new Map<string, string>();
  let row = 0;
  for await (const lines of text.lines()) {
    for (const line of lines) {
      row += 1;
      if (/^\s*(#|$)/.test(line)) continue;
      const refusal = (why: string) => new CliError(`${file}, line ${row}: ${why}`);
      const [, sensor, door = ''] = /^(.+)=(.*)$/.exec(line)?.map((part) => part.trim()) ?? [];
      if (!sensor) throw refusal('write SENSOR=DOOR, or SENSOR= to ignore it');
      const [fault] = door ? faultsAgainst(fields.name, door) : [];
      if (fault) throw refusal(`the door ${fault.message}`);
      if ((mapping.get(sensor.toUpperCase()) ?? door) !== door)
        throw refusal(`${sensor} has another door above`);
      mapping.set(sensor.toUpperCase(), door);
    }
  }
  return [...mapping];
}
