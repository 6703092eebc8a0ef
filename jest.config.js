export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts"],
  testTimeout: 120_000,
  // Most of the work is done by child processes, so a worker for each core keeps them all busy.
  maxWorkers: "100%",
  maxConcurrency: 2,
};
