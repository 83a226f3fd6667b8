import { defineConfig } from 'vite';
import { writeLicences } from './scripts/licences.ts';

export default defineConfig({
  publicDir: false,
  plugins: [writeLicences()],
  // One bundle without node_modules to search starts several times faster.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    reportCompressedSize: false,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', 'job-thread': 'src/cli/job-thread.ts' },
      // Chunks lie beside the entries, so that each finds the package root at the same depth.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
