import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'rolldown';

// Loading hundreds of small modules, once on each thread, would be most of a one-off command's time. So the two entry
// points are bundled, with the libraries that every command needs. The library in dist/src stays as tsc wrote it.
const program = defineConfig({
  input: ['bin/witness.ts', 'bin/worker.ts'],
  platform: 'node',
  external: (name) =>
    !/^(?:[./]|[A-Z]:|zod$|luxon$|commander$|fastest-levenshtein$|p-limit$|p-timeout$|yocto-queue$|tinyqueue$|lru-cache$|pure-rand\/|@oxc-project\/runtime\/|@mathjax\/|#default-font\/)/.test(
      name,
    ),
  // MathJax is 100 MB as a package, so the few parts in use are bundled too, with its small font in place of its large one.
  resolve: {
    alias: {
      '#default-font/svg/default.js': fileURLToPath(import.meta.resolve('@mathjax/mathjax-tex-font/js/svg/default.js')),
    },
  },
  output: {
    dir: 'dist/bin',
    // A thread reads its files one after another. So all that a query needs is one file, and the course is a second.
    codeSplitting: {
      groups: [
        { name: 'queries', test: /commands[\\/]queries[\\/]index|serve-jobs/ },
        { name: 'course', tags: ['$initial'], minShareCount: 2 },
      ],
    },
    chunkFileNames: 'chunks/[name].js',
    comments: { legal: true, annotation: false, jsdoc: false },
  },
});

const CLIENT = 'src/platforms/web/desk/client';

// What the marking desk sends to a browser: one script, with Preact in it, and one style sheet.
const desk = defineConfig({
  input: { desk: `${CLIENT}/main.tsx` },
  platform: 'browser',
  tsconfig: `${CLIENT}/tsconfig.json`,
  output: { dir: 'dist/bin/desk', minify: true, comments: { legal: true } },
  plugins: [
    {
      name: 'styles',
      buildStart() {
        const sheets = ['base', 'pages', 'panel'].map((name) => readFileSync(`${CLIENT}/${name}.css`, 'utf8'));
        this.emitFile({ type: 'asset', fileName: 'desk.css', source: sheets.join('') });
      },
    },
  ],
});

export default [program, desk];
