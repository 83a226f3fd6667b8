import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: [
      { find: /^turbulence-lab$/, replacement: '/src/library/index.ts' },
      { find: /^turbulence-lab\//, replacement: '/src/library/' },
    ],
  },
  test: {
    projects: [
      // Only the page's tests mock modules. The others share theirs, which saves a quarter of the time.
      { extends: true, test: { name: 'page', include: ['src/app/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'core',
          include: ['{src,labs,test}/**/*.test.ts'],
          exclude: ['src/app/**'],
          isolate: false,
        },
      },
    ],
    maxWorkers: '100%',
    // A guard against hangs, far above what any test needs: speed is measured by `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
