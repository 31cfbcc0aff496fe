const shared = {
  transform: { '\\.ts$': '@swc/jest' },
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^#([a-z-]+)$': '<rootDir>/libs/$1/index.ts', '^(\\.{1,2}/.*)\\.js$': '$1' },
};

export default {
  testTimeout: 120_000,
  projects: [
    { ...shared, displayName: 'unit', roots: ['libs', 'apps'], testMatch: ['**/*.spec.ts'] },
    { ...shared, displayName: 'e2e', roots: ['test'], testMatch: ['**/test/e2e/**/*.spec.ts'] },
    // Checks against other people's data, which a clone does not have.
    ...(process.env.REFERENCE_DIR
      ? [{ ...shared, displayName: 'reference', roots: ['test'], testMatch: ['**/test/reference/*.spec.ts'] }]
      : []),
  ],
};
