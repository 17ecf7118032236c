import { defineConfig } from 'vitest/config';

// Generous: a first run builds the precompiled header, and no test measures time.
const patience = { testTimeout: 300_000, hookTimeout: 900_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...patience,
          name: 'unit',
          include: ['tests/**/*.test.{ts,tsx}'],
          exclude: ['tests/browser/**', 'tests/package/**'],
        },
      },
      // Only this project builds the site, and only when one of its files is run.
      {
        test: {
          ...patience,
          name: 'browser',
          include: ['tests/browser/**/*.test.ts'],
          globalSetup: 'tests/browser/global-setup.ts',
        },
      },
    ],
  },
});
