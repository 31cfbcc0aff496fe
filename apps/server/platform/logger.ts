import { ConsoleLogger } from '@nestjs/common';

const FRAMEWORK = /^(NestFactory|InstanceLoader|RoutesResolver|RouterExplorer|NestApplication)$/;

/** JSON lines for a collector, plain text for a terminal, and none of the framework's start-up chatter. */
export class ServerLogger extends ConsoleLogger {
  constructor() {
    super({ json: !process.stdout.isTTY, logLevels: ['log', 'warn', 'error', 'fatal'] });
  }

  override log(message: unknown, ...rest: unknown[]): void {
    if (!FRAMEWORK.test(String(rest.at(-1)))) super.log(message, ...rest);
  }
}
