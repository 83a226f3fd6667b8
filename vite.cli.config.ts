import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  // One bundle without node_modules to search starts several times faster.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', 'run-thread': 'src/cli/run-thread.ts' },
      // Chunks lie beside the entries, so that each finds the package root at the same depth.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
