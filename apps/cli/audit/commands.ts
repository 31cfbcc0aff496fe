import type { Command } from 'commander';
import { type Launch, publicKey, rotateKey, Settings } from '../../server/index.js';
import type { VerifyOptions } from './verify.js';

export function auditCommands(program: Command): void {
  program
    .command('verify')
    .description('verify an audit pack offline; exit 0 if it is intact, 1 if not')
    .argument('<pack>', 'the zip, or a folder that it was unpacked into')
    .option('--key <key>', 'the public key, got by another way than the pack: a file, or a verifier key')
    .option(
      '--since <checkpoint>',
      "a file of earlier checkpoints, such as a digest's, to see that the log only grew",
    )
    .option(
      '--record-only',
      'for a pack made under other rules: show how its findings differ, but judge only the record',
    )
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
      process.stdout.write(await publicKey(new Settings(process.env, launch)));
    });
  key
    .command('rotate')
    .description('sign with a new key from now on, and print its public half')
    .option('--demo', "the demo's")
    .option('--lost', 'the last key is lost for good, and so cannot endorse the new one')
    .action(async ({ lost = false, ...launch }: Launch & { lost?: boolean }) => {
      process.stdout.write(await rotateKey(new Settings(process.env, launch), lost));
    });
}
