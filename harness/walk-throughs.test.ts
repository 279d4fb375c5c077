// Follows the walk-throughs of docs/ on the packed package. A block after "as `PATH`:" is saved, a block of sh is run,
// and a block of text after that holds lines that it must print; without one, it must succeed.
import { execa } from 'execa';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { loadCommand } from './commands/bundle.ts';
import { fencedBlocks } from './extract/blocks.ts';
import { Project, VIM } from './fixtures/project.ts';
import { PACKAGE_ROOT } from './locations.ts';
import { findProgram } from './targets/spec.ts';

const given = process.env.VIMPARITY;
const NEEDS_EDITORS = { skip: !(VIM && findProgram('nvim')) && 'vim or nvim is not on PATH' };
const inRoot = (...path) => join(PACKAGE_ROOT, ...path);

/** In a copy, since packing builds dist/ anew under the other tests. */
async function pack() {
  const copy = new Project();
  const parts = ['package.json', 'tsconfig.json', 'tsconfig.types.json', 'cases', 'docs', 'harness', 'impl', 'scripts'];
  for (const part of parts) cpSync(inRoot(part), copy.path(part), { recursive: true });
  symlinkSync(inRoot('node_modules'), copy.path('node_modules'));
  const { stdout } = await execa('npm', ['pack', '--silent'], { cwd: copy.folder });
  return copy.path(stdout.split('\n').at(-1));
}

/** What `npm install` does, with no network: only the declared dependencies can be found. */
async function unpack(tarball, project) {
  const link = (target, name) => {
    mkdirSync(dirname(project.path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(target, project.path(`node_modules/${name}`));
  };
  const home = project.path('node_modules/vimparity');
  mkdirSync(home, { recursive: true });
  await execa('tar', ['-xzf', tarball, '--strip-components=1', '-C', home]);
  const { dependencies, bin } = JSON.parse(project.read('node_modules/vimparity/package.json'));
  for (const name of Object.keys(dependencies)) link(inRoot('node_modules', name), name);
  for (const [name, path] of Object.entries(bin)) link(join(home, path), `.bin/${name}`);
}

const tarball = given ?? (await pack());
const folded = (text) => text.replace(/ +/g, ' ').trim();

async function follow(t, page) {
  const project = new Project();
  const markdown = readFileSync(inRoot('docs', page), 'utf8');
  const blocks = fencedBlocks(markdown);
  for (const [index, { language, line, code }] of blocks.entries()) {
    const script = `${code.join('\n')}\n`;
    const file = /as `([^`]+)`:$/.exec(markdown.split('\n')[line - 4])?.[1];
    if (file) project.write(file, script);
    if (language !== 'sh') continue;
    if (!given && script.includes('npm install')) {
      await unpack(tarball, project);
      continue;
    }
    const options = { cwd: project.folder, env: { NO_COLOR: '1' }, all: true, reject: false };
    const { all, exitCode } = await execa('sh', ['-e', '-c', script], options);
    const promised = blocks[index + 1]?.language === 'text' ? blocks[index + 1].code : [];
    const missing = promised.filter((text) => text !== '…' && !folded(all).includes(folded(text)));
    t.ok(promised.length > 0 ? missing.length === 0 : exitCode === 0, `${page}:${line}`, {
      missing,
      all: all.slice(-2000),
    });
  }
}

for (const page of ['plugin-authors.md', 'emulator-authors.md', 'writers.md']) {
  t.test(page, NEEDS_EDITORS, (t) => follow(t, page));
}

t.test('the installed package', { skip: given && 'it is checked on the tarball' }, async (t) => {
  const program = `import { passes, run, type Report } from 'vimparity';
import * as engine from 'vimparity/engine';
const report: Report = await run({ feature: 'types/float', targets: ['impl'], reference: 'recorded' });
// @ts-expect-error A verdict is one of a few words.
const verdict: typeof report.cases[0]['results'][string]['verdict'] = 'fine';
console.log(passes(report), typeof engine.memoryHost);`;
  const project = new Project({ 'main.mts': program });
  await unpack(tarball, project);
  const inProject = execa({ cwd: project.folder, preferLocal: true, reject: false });
  const tsc = inRoot('node_modules/typescript/bin/tsc');
  t.equal((await inProject`node ${tsc} --strict --module nodenext --target es2022 main.mts`).stdout, '', 'has types');
  t.equal((await inProject`node main.mjs`).stdout, 'true function', 'runs from a program');
  t.equal((await inProject`tsvim -N -u NONE -i NONE -n -es -c ${'cquit 3'}`).exitCode, 3, 'has tsvim');
  t.ok(existsSync(project.path('node_modules/vimparity/dist/tsvim-main.cache')), 'with its code cache');
  const { script } = loadCommand(pathToFileURL(project.path('node_modules/vimparity/dist/vimparity.js')).href);
  t.equal(script.cachedDataRejected, false, 'V8 takes the code cache of vimparity');
  for (const command of ['record', 'accept']) {
    t.match(await inProject`vimparity ${command}`, { exitCode: 2, stderr: 'nothing is written into the installed' });
  }
});
