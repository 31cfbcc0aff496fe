import 'reflect-metadata';
import { type INestApplicationContext, Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { DataSource } from 'typeorm';
import { FirstAdministrator } from './access/first-administrator.js';
import { AppModule } from './app.module.js';
import { MissingKey, SigningKeys } from './audit/keys/signing-keys.js';
import { CheckedClock } from './platform/checked-clock.js';
import type { Clock } from './platform/clock.js';
import { Database } from './platform/database/database.js';
import { seedDemo } from './seed-demo.js';
import { createHttp } from './platform/http/create-http.js';
import { Jobs } from './platform/jobs/jobs.js';
import { ServerLogger } from './platform/logger.js';
import type { Settings } from './platform/settings.js';
import { StartupError } from './platform/startup-error.js';
import { timeAhead } from './projection/wrong-clock.js';

export interface RunningServer {
  /** Where it is, and how to sign in. */
  readonly greeting: readonly string[];
  /** Finishes the requests and jobs under way, then lets go of the database. */
  stop(): Promise<void>;
}

/** Only a test gives a clock of its own. The system's is held against the database's. */
export async function serve(settings: Settings, ownClock?: Clock): Promise<RunningServer> {
  const database = await Database.open(settings, { runsJobs: true });
  let app: NestFastifyApplication | undefined;
  const stop = async () => {
    database.connections.hurry();
    await app?.close();
    await database.close();
  };
  try {
    const clock = ownClock ?? (await CheckedClock.against(database));
    app = await createHttp(AppModule.with({ settings, database, clock }), settings, new ServerLogger());
    await app.init();
    const demo = settings.demo ? await seedDemo(app) : [];
    await warnOfTimeAhead(app, clock);
    await warnOfMissingKey(app);
    await app.get(Jobs).start();
    if (settings.role === 'worker') return { greeting: [await listenAsWorker(app, settings)], stop };

    const admission = app.get(FirstAdministrator);
    await admission.honourSetting();
    const url = await listen(app, settings);
    settings.noteListening(url);
    // Only now, lest a start that fails should use up the one showing of the first token.
    const signIn = await admission.howToSignIn();
    return { greeting: [`Plimsoll is at ${url} (API reference: ${url}/docs)`, ...demo, ...signIn], stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function warnOfTimeAhead(app: INestApplicationContext, clock: Clock): Promise<void> {
  const at = await timeAhead(app.get(DataSource), clock.now());
  if (!at) return;
  new Logger('Clock').warn(
    `Plimsoll has run at ${at.toISOString()}, which has not come yet. If the clock is right now, run "plimsoll rebuild".`,
  );
}

/** The first start makes the key. Without it ships can still report, and be alerted on, so the server goes on. */
async function warnOfMissingKey(app: INestApplicationContext): Promise<void> {
  try {
    await app.get(SigningKeys).current();
  } catch (error) {
    if (!(error instanceof MissingKey)) throw error;
    new Logger('Keys').error(error.advice);
  }
}

async function listen(app: NestFastifyApplication, { env: { HOST }, port }: Settings): Promise<string> {
  try {
    const fastify = app.getHttpAdapter().getInstance();
    return await fastify.listen({ host: HOST, port });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new StartupError(
      code === 'EADDRINUSE'
        ? `Port ${port} is in use on ${HOST}. Stop what is using it, or set PORT to another.`
        : `Cannot listen on HOST ${HOST} and PORT ${port}: ${message}`,
    );
  }
}

/** A worker needs a port only for its health and metrics, so it takes one only if told to. */
async function listenAsWorker(app: NestFastifyApplication, settings: Settings): Promise<string> {
  if (settings.env.PORT === undefined) return 'Plimsoll worker is running';
  return listen(app, settings).then(
    (url) => `Plimsoll worker is at ${url}/health`,
    (error: Error) => `Plimsoll worker is running, without /health and /metrics. ${error.message}`,
  );
}

/** Runs a task on the installation with no HTTP and no workers, for commands such as `rebuild`. */
export async function withApplication<Result>(
  settings: Settings,
  task: (app: INestApplicationContext) => Promise<Result>,
): Promise<Result> {
  const database = await Database.open(settings);
  let app: INestApplicationContext | undefined;
  try {
    const module = AppModule.with({ settings, database, clock: await CheckedClock.against(database) });
    app = await NestFactory.createApplicationContext(module, {
      logger: ['warn', 'error'],
      abortOnError: false,
    });
    return await task(app);
  } finally {
    await app?.close();
    await database.close();
  }
}
