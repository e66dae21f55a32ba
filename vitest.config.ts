import { defineConfig } from 'vitest/config';

// Many tests wait on other processes, so every core gets a test file. Files share their imports, which are slow to load.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
