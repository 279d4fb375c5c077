// Builds the engine with one piece of its source changed. The files themselves stay as they are.
import { build, type Plugin } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '../../harness/locations.ts';
import type { Target, TargetOptions } from '../../harness/targets/target.ts';

export interface Fault {
  readonly name: string;
  /** Source that stands once in impl/, in whichever file and however it is broken into lines. */
  readonly sound: string;
  readonly faulty: string;
}

const ENGINE = join(PACKAGE_ROOT, 'impl');

const patternOf = ({ sound }: Fault): RegExp =>
  new RegExp(sound.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s*'), 'g');

/** A file's path for each time that it holds the sound source. */
function placesOf(fault: Fault): string[] {
  const paths = readdirSync(ENGINE, { recursive: true, encoding: 'utf8' }).map((name) => join(ENGINE, name));
  const sources = paths.filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts'));
  return sources.flatMap((path) => (readFileSync(path, 'utf8').match(patternOf(fault)) ?? []).map(() => path));
}

export function whyNotPlantable(fault: Fault): string | undefined {
  const { length } = placesOf(fault);
  return length === 1 ? undefined : `impl/ holds \`${fault.sound}\` ${length} times, and not once`;
}

let builds = 0;

export async function engineWith(fault: Fault, options: TargetOptions): Promise<Target> {
  const [place] = placesOf(fault);
  const contents = readFileSync(place, 'utf8').replace(patternOf(fault), () => fault.faulty);
  const plant: Plugin = {
    name: 'plant',
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.ts$/ }, ({ path }) => (path === place ? { contents, loader: 'ts' } : null)),
  };
  const outfile = join(PACKAGE_ROOT, '.cache/planted-engine.js');
  const entryPoints = [join(PACKAGE_ROOT, 'harness/targets/engine.ts')];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    plugins: [plant],
  });
  const { engineTarget } = await import(`${pathToFileURL(outfile).href}?${builds++}`);
  return engineTarget('impl', options);
}
