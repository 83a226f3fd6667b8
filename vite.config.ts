import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { liveCourse, scriptWorkerSource, woff2Only } from './scripts/vite-plugins.ts';

export default defineConfig({
  base: './',
  plugins: [react(), scriptWorkerSource(), liveCourse(), woff2Only()],
  // Plotly's sources expect Node's name for the global object.
  define: { global: 'globalThis' },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/page',
    // `turbulence-lab build` adds public/, together with the course's own.
    copyPublicDir: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 8000,
  },
});
