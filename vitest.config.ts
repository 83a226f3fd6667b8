import { defineConfig, type Plugin } from 'vitest/config';

/**
 * Vitest looks an imported name up at every use, which makes inner loops several times slower than in the
 * bundle. No imports run in a circle and no export changes, so each name can be read once.
 */
const importsAsConstants: Plugin = {
  name: 'imports-as-constants',
  enforce: 'post',
  transform(code, id) {
    if (!/\/(src|labs)\/.*(?<!\.test)\.ts$/.test(id) || id.includes('node_modules')) return undefined;
    const rewrite = (_: string, names: string, from: string, at: number): string =>
      `import * as imported${at} from ${from}; const {${names.replaceAll(' as ', ': ')}} = imported${at};`;
    return {
      code: code.replace(/^import \{([^}]*)\} from ("(?:\.|turbulence-lab)[^"]*");/gm, rewrite),
      map: null,
    };
  },
};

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
        plugins: [importsAsConstants],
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
