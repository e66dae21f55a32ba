import { defineConfig } from 'rolldown';

// Loading hundreds of small modules, once on each thread, would be most of a one-off command's time. So the two entry
// points are bundled, with the libraries that every command needs. The library in dist/src stays as tsc wrote it.
export default defineConfig({
  input: ['bin/witness.ts', 'bin/worker.ts'],
  platform: 'node',
  external: (name) => !/^(?:[./]|[A-Z]:|zod$|luxon$|commander$|fastest-levenshtein$|pure-rand\/)/.test(name),
  output: {
    dir: 'dist/bin',
    chunkFileNames: 'chunks/[name].js',
    comments: { legal: true, annotation: false, jsdoc: false },
  },
});
