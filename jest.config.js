export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // These need the npm registry, and have a script of their own.
  testPathIgnorePatterns: ["/node_modules/", "/test/install/"],
  extensionsToTreatAsEsm: [".ts"],
  globalSetup: "<rootDir>/test/support/warm-cache.mjs",
  testSequencer: "<rootDir>/test/support/sequencer.mjs",
  // This is against hangs alone: a busy machine may be ten times as slow as an idle one.
  testTimeout: 300_000,
  // Most of the work is done by child processes, so a worker for each core keeps them all busy.
  maxWorkers: "100%",
  maxConcurrency: 2,
};
