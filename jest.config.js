export default {
  testEnvironment: 'node',
  roots: ['<rootDir>/actions', '<rootDir>/packages', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', experimental: { keepImportAttributes: true } } }],
  },
  setupFiles: ['<rootDir>/packages/testing/src/isolate-environment.ts'],
  reporters: ['default', '<rootDir>/packages/testing/src/skipped-reporter.js'],
  // Most tests start real processes and wait for them, so every core gets a worker.
  maxWorkers: '100%',
  // Starting a process is slower the larger its parent is, and this limit sees only the heap, not the embedded
  // database or buffers. So it is low enough that every test file gets a new worker.
  workerIdleMemoryLimit: '10MB',
  testTimeout: 120_000,
};
