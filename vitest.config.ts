import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: [
      { find: /^turbulence-lab$/, replacement: '/src/library/index.ts' },
      { find: /^turbulence-lab\//, replacement: '/src/library/' },
    ],
  },
  test: {
    include: ['{src,labs,test,workers}/**/*.test.ts'],
    maxWorkers: '100%',
    // A guard against hangs, far above what any test needs: speed is measured by `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
