import { defineConfig } from 'vite';

// The benchmarks time a bundle, which is what users run. A TypeScript loader hands buffers between threads,
// after which V8 checks every typed array at every access: tight loops then take a sixth longer.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'bench/dist',
    rolldownOptions: {
      input: { main: 'bench/main.ts', memory: 'bench/import/memory.ts' },
      // Chunks lie beside the entries, so that each finds the package root at the same depth.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
