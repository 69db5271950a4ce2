export default {
  testEnvironment: 'node',
  roots: ['<rootDir>/actions', '<rootDir>/packages', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', experimental: { keepImportAttributes: true } } }],
  },
  setupFiles: ['<rootDir>/test/isolate-environment.ts'],
  // Most tests start real processes and wait for them, so every core gets a worker.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
