import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// Generous: a first run builds the compiler's assets and the site, and no test measures time.
const patience = { testTimeout: 300_000, hookTimeout: 900_000 };
const LONG = 'tests/**/*.long.test.ts';

const QUICK_PROJECTS = [
  { test: { ...patience, name: 'unit', include: ['tests/**/*.test.{ts,tsx}'], exclude: ['tests/browser/**', LONG] } },
  // Only this project builds the site, and only when one of its files is run.
  {
    test: {
      ...patience,
      name: 'browser',
      include: ['tests/browser/**/*.test.ts'],
      globalSetup: 'tests/browser/global-setup.ts',
    },
  },
];

export default defineConfig(({ mode }) => ({
  test: {
    // Each worker holds a Clang, and some a browser too.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: mode === 'long' ? [{ test: { ...patience, name: 'long', include: [LONG] } }] : QUICK_PROJECTS,
  },
}));
