import { hasRedis } from './test/support/services.js';

const shared = {
  testRunner: './test/runner/run-spec.js',
  transform: {},
  // By this, --watch and --onlyChanged find the specs that a file concerns.
  moduleNameMapper: { '^#([a-z-]+)$': '<rootDir>/libs/$1/index.ts', '^(\\.{1,2}/.*)\\.js$': '$1' },
};

/** Tests of the built product, on real servers. Those of one folder's routes stand beside them. */
const suite = (displayName, folder, QUEUE = 'postgres') => ({
  ...shared,
  displayName,
  globals: { QUEUE },
  roots: ['test', 'apps'],
  testMatch: [`**/test/${folder}/**/*.spec.ts`, `**/*.${folder}.spec.ts`],
  globalSetup: './test/support/global-setup.js',
  globalTeardown: './test/support/global-teardown.js',
});

export default {
  testTimeout: 120_000,
  // Much of the time goes in waiting for servers, so even two cores can keep four busy.
  maxWorkers: 4,
  testSequencer: './test/runner/order.js',
  projects: [
    {
      ...shared,
      displayName: 'unit',
      roots: ['libs', 'apps'],
      testMatch: ['**/*.spec.ts', '!**/*.{system,e2e}.spec.ts'],
    },
    suite('e2e', 'e2e'),
    hasRedis() && suite('e2e-redis', 'e2e', 'redis'),
    // What does not depend on the queue runs once: the command, the browser, starting and stopping.
    suite('system', 'system'),
    hasRedis() && suite('faults', 'faults'),
    // Checks against other people's data, which a clone does not have.
    process.env.REFERENCE_DIR && suite('reference', 'reference'),
  ].filter(Boolean),
};
