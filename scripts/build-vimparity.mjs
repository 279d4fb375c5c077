// Builds the `vimparity` command: one script with the packages that it uses, V8's code cache for it, and the small
// file that loads both.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const shared = { bundle: true, platform: 'node', target: 'node20', logLevel: 'error' };

function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const files = readdirSync(folder).filter((name) => /^licen[cs]e/i.test(name));
    const texts = files.map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
    return [`== ${folder.split('node_modules/').at(-1)}`, ...texts].join('\n\n');
  });
  return ['vimparity-main.cjs holds these packages.\n', ...notices].join('\n');
}

/** Without `withCache` it is quicker to build and slower to start. */
export async function buildVimparity(withCache) {
  rmSync('dist/vimparity-main.cache', { force: true });
  const [{ metafile }] = await Promise.all([
    build({
      ...shared,
      entryPoints: ['harness/commands/main.ts'],
      outfile: 'dist/vimparity-main.cjs',
      format: 'iife',
      globalName: 'vimparity',
      banner: { js: "(function (require, bundleAddress) { 'use strict';" },
      footer: { js: 'return vimparity.main; })' },
      define: { 'import.meta.url': 'bundleAddress' },
      minifyWhitespace: withCache,
      lineLimit: 200,
      metafile: true,
    }),
    build({ ...shared, entryPoints: ['harness/vimparity.ts'], outfile: 'dist/vimparity.js', format: 'esm' }),
  ]);
  writeFileSync('dist/vimparity-main.licences.txt', licencesOf(Object.keys(metafile.inputs)));
  // How the cases fare is for the tests to say, and does not stop a build.
  if (withCache) spawnSync(process.execPath, ['scripts/run.mjs', 'scripts/warm-vimparity.ts'], { stdio: 'ignore' });
}
