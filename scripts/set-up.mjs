// Makes a fresh clone ready: installs the locked packages where they are missing, and builds dist/.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const { packages } = readJson('package-lock.json');
const names = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });
const isInstalled = (name) =>
  readJson(`node_modules/${name}/package.json`).version === packages[`node_modules/${name}`].version;

if (!names.every(isInstalled)) {
  console.error('Installing the packages...');
  // Its messages go to stderr, so that a report on stdout stays whole.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  const { status } = spawnSync('npm', ['ci', ...flags], { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(2);
}
process.exitCode =
  spawnSync(process.execPath, ['scripts/build.mjs', '--cache'], { stdio: ['ignore', 2, 2] }).status ?? 2;
