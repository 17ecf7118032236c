import { defineConfig } from 'vitest/config';

// Each install builds the whole site.
export default defineConfig({
  test: { include: ['tests/package/*.test.ts'], testTimeout: 600_000, hookTimeout: 1_200_000 },
});
