import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Generous, because no test measures time: these only end one that hangs. */
const patience = (seconds: number) => ({
  testTimeout: seconds * 1000,
  hookTimeout: seconds * 1000,
  expect: { poll: { timeout: 15_000, interval: 20 } },
});

/** The programs that tests start speak English, whatever this computer does. */
const env = { LC_ALL: 'en_US.UTF-8', LANGUAGE: 'en_US' };

/** Many tests wait on a serial line or a process, so two cores have room for three. */
const maxWorkers = Math.max(3, availableParallelism() - 1);

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'core',
          env,
          include: ['test/core/**/*.test.ts'],
          // Core keeps no state between tests, so its files can share one loading of it.
          isolate: false,
          maxWorkers,
          ...patience(30),
        },
      },
      {
        test: {
          name: 'unit',
          env,
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/core/**', 'test/e2e/**'],
          maxWorkers,
          ...patience(30),
        },
      },
      {
        test: {
          name: 'e2e',
          env,
          include: ['test/e2e/**/*.test.ts'],
          // A browser that draws in software is hungry, but one alone leaves a core idle half the time.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
          ...patience(90),
        },
      },
    ],
  },
});
