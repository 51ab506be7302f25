export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.(ts|js)$': '<rootDir>/test/support/transform.cjs' },
  // These libraries ship as ES modules only.
  transformIgnorePatterns: [
    '/node_modules/(?!(leven|string-width|strip-ansi|ansi-regex|get-east-asian-width)/)',
  ],
  globalSetup: '<rootDir>/test/support/set-up.cjs',
  globalTeardown: '<rootDir>/test/support/stop-registry.cjs',
  maxWorkers: '100%',
  testTimeout: 120_000,
};
