import { execa } from 'execa';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import type { CaseInput } from '../cases/case.ts';
import { driverArguments, driverEnvironment, driverFiles, readObservation } from './driver.ts';
import type { Outcome, Target } from './target.ts';

function writeTree(folder: string, files: Readonly<Record<string, string>>): void {
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

function readTree(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.sort().map((path) => [relative(folder, path), readFileSync(path, 'latin1')]));
}

/** A real editor, started anew in a new folder for each case. */
export function editorTarget(name: string, command: string, flavour: 'vim' | 'nvim', timeoutSeconds: number): Target {
  async function run(input: CaseInput): Promise<Outcome> {
    const root = mkdtempSync(join(tmpdir(), 'vimparity-'));
    const folders = { home: join(root, 'home'), work: join(root, 'work') };
    try {
      writeTree(folders.home, input.files);
      writeTree(folders.work, driverFiles(input));
      const headless = flavour === 'vim' ? '--not-a-term' : '--headless';
      const result = await execa(command, [headless, ...driverArguments(folders)], {
        cwd: folders.home,
        env: { PATH: process.env.PATH, ...driverEnvironment(folders) },
        extendEnv: false,
        stdin: 'ignore',
        stdout: 'ignore',
        timeout: timeoutSeconds * 1000,
        killSignal: 'SIGKILL',
        reject: false,
      });
      if (result.timedOut) return { kind: 'timeout', detail: `no answer in ${timeoutSeconds} s` };
      const read = (file: string): string | undefined =>
        existsSync(join(folders.work, file)) ? readFileSync(join(folders.work, file), 'latin1') : undefined;
      const observation = readObservation(read, readTree(folders.home), folders);
      return observation ? { kind: 'observed', observation } : { kind: 'crashed', detail: result.stderr };
    } finally {
      rmSync(root, { recursive: true, force: true });
    }
  }
  return { name, run };
}
