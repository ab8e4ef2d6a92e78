import { defineConfig } from 'vitest/config';

const project = (name, include, testTimeout) => ({
  test: { name, include: [include], exclude: [], testTimeout, hookTimeout: testTimeout },
});

const offline = project('offline', 'test/**/*.test.{ts,tsx}', 60_000);
offline.test.exclude = ['test/registry/**', 'test/browser/**'];

export default defineConfig({
  test: {
    // By default one core is left free, which on a two-core runner doubles the time.
    maxWorkers: '100%',
    projects: [
      offline,
      project('registry', 'test/registry/**/*.test.ts', 300_000),
      project('browser', 'test/browser/**/*.test.ts', 120_000),
    ],
  },
});
