import path from 'node:path';
import { z } from 'zod';
import { StartupError } from './startup-error.js';

export const processRoles = ['all', 'api', 'worker'] as const;
export type ProcessRole = (typeof processRoles)[number];

/** Two for the job queue, one for health, and enough that work which holds one can get another. */
export const FEWEST_CONNECTIONS = 7;

const url = (protocol: RegExp, example: string) =>
  z.url({ protocol, error: `must be an address such as ${example}` }).optional();

const flag = z.stringbool({ error: 'must be true or false' }).default(false);

const environment = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: z.coerce.number({ error: 'must be a number from 0 to 65535' }).int().min(0).max(65_535).optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must be an address such as postgres://user:password@host/database')
    .optional(),
  PLIMSOLL_SHIPS_IN_MEMORY: z.coerce
    .number({ error: 'must be a whole number from 1 to 100000' })
    .int()
    .min(1)
    .max(100_000)
    .default(1200),
  PLIMSOLL_DATABASE_CONNECTIONS: z.coerce
    .number({ error: `must be a whole number, at least ${FEWEST_CONNECTIONS}` })
    .int()
    .min(FEWEST_CONNECTIONS)
    .optional(),
  PLIMSOLL_POSTGRES_BIN: z.string().optional(),
  REDIS_URL: url(/^rediss?$/, 'redis://host:6379'),
  SMTP_URL: url(/^smtps?$/, 'smtp://user:password@host:587'),
  PLIMSOLL_DATA_DIR: z.string().default('.plimsoll'),
  PLIMSOLL_ADMIN_TOKEN: z
    .string()
    .regex(/^[!-~]+$/, 'must be printable ASCII with no spaces')
    .optional(),
  PLIMSOLL_PUBLIC_URL: url(/^https?$/, 'https://plimsoll.example.com'),
  PLIMSOLL_TRUST_PROXY: flag,
  PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS: flag,
  PLIMSOLL_MAIL_FROM: z
    .string()
    .regex(/^[^\r\n]+@[^\r\n]+$/, 'must be an email address')
    .optional(),
});

export interface Launch {
  readonly role?: ProcessRole;
  readonly demo?: boolean;
}

/** Everything that the environment and the command line decide. */
export class Settings {
  readonly env: z.infer<typeof environment>;
  readonly role: ProcessRole;
  readonly demo: boolean;
  /** Holds the embedded database and the signing keys. */
  readonly dataDir: string;
  private listeningAt?: string;

  constructor(variables: NodeJS.ProcessEnv, { role = 'all', demo = false }: Launch = {}) {
    const parsed = environment.safeParse(
      Object.fromEntries(Object.entries(variables).filter(([, value]) => value)),
    );
    if (!parsed.success) {
      // The value is left out, as it may hold a password.
      throw new StartupError(
        parsed.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}`).join('; '),
      );
    }
    // Fictional ships must never reach a real log, from which nothing can be removed.
    this.env = demo ? { ...parsed.data, DATABASE_URL: undefined, REDIS_URL: undefined } : parsed.data;
    this.role = role;
    this.demo = demo;
    this.dataDir = path.resolve(this.env.PLIMSOLL_DATA_DIR, demo ? 'demo' : '');
  }

  get keyDir(): string {
    return path.join(this.dataDir, 'keys');
  }

  get port(): number {
    return this.env.PORT ?? 3000;
  }

  /** Where people reach this installation, with no slash at the end: for links in mail and feeds. */
  get publicUrl(): string {
    const url = this.env.PLIMSOLL_PUBLIC_URL ?? this.listeningAt ?? `http://${this.env.HOST}:${this.port}`;
    return url.replace(/\/+$/, '');
  }

  noteListening(url: string): void {
    this.listeningAt = url;
  }
}
