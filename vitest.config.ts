import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.{ts,tsx}'],
    // Generous: a first run builds the precompiled header, and no test measures time.
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});
