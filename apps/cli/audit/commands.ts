import type { Command } from 'commander';
import { keyringOf, type Launch, Settings } from '../../server/index.js';
import type { VerifyOptions } from './verify.js';

const keyring = (launch: Launch) => keyringOf(new Settings(process.env, launch));

export function auditCommands(program: Command): void {
  program
    .command('verify')
    .description('verify an audit pack offline; exit 0 if it is intact, 1 if not')
    .argument('<pack>', 'the zip, or a folder that it was unpacked into')
    .option('--key <key>', 'the public key, got by another way than the pack: a file, or a verifier key')
    .option('--since <checkpoint>', 'a file with an earlier checkpoint, to see that the log only grew')
    .action(async (pack: string, options: VerifyOptions) => {
      const { verify } = await import('./verify.js');
      if (!(await verify(pack, options))) process.exitCode = 1;
    });

  const key = program.command('key').description('the key that signs checkpoints and audit packs');
  key
    .command('show')
    .description('print the public key')
    .option('--demo', "the demo's")
    .action(async (launch: Launch) => {
      const [current] = await (await keyring(launch)).list();
      process.stdout.write(current!.pem);
    });
  key
    .command('rotate')
    .description('sign with a new key from now on, and print its public half')
    .option('--demo', "the demo's")
    .action(async (launch: Launch) => {
      process.stdout.write((await (await keyring(launch)).rotate()).pem);
    });
}
