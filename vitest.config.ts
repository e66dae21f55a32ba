import { defineConfig } from 'vitest/config';

// Many tests wait on other processes, so every core gets a test file.
export default defineConfig({
  test: { include: ['test/**/*.test.ts'], maxWorkers: '100%', testTimeout: 60_000, hookTimeout: 60_000 },
});
