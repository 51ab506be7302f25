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
  // The larger a process, the slower it starts another: 300 MB more makes it six times as slow.
  workerIdleMemoryLimit: '80MB',
  testTimeout: 120_000,
};
