import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../failure.ts';
import { BUNDLED_CASES, ENGINE_CASES, isInside } from '../locations.ts';
import { readText } from '../text/read-text.ts';
import type { Case } from './case.ts';
import { parseCases, type ParsedFile } from './parse.ts';

const MAX_FILE_MEGABYTES = 8;
const NOT_CASES = /^(\..*|node_modules|(.*[.-])?known-differences\.ya?ml)$/i;
const CLAIMS = join(BUNDLED_CASES, 'claims.yaml');

function filesUnder(folder: string, leftOut: readonly string[], seen = new Set<string>()): string[] {
  const real = realpathSync(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(folder, { withFileTypes: true })
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap((entry) => {
      const { name } = entry;
      const path = join(folder, name);
      if (NOT_CASES.test(name) || leftOut.includes(path)) return [];
      const info = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
      if (info?.isDirectory()) return filesUnder(path, leftOut, seen);
      return /\.ya?ml$/i.test(name) ? [path] : [];
    });
}

/** Reads each file once, however many arguments name it, and gathers every problem. */
class Loader {
  readonly problems: string[] = [];
  readonly files = new Map<string, Case[]>();

  load(argument: string, leftOut: readonly string[]): Case[] {
    const [, name, line] = (!existsSync(argument) && /^(.+):(\d+)$/s.exec(argument)) || [argument, argument];
    const path = resolve(name);
    if (!existsSync(path)) return this.refuse(`${argument}: no such file or folder`);
    const isFolder = statSync(path).isDirectory();
    const root = isInside(BUNDLED_CASES, path) ? BUNDLED_CASES : isFolder ? path : dirname(path);
    const before = this.problems.length;
    const cases = (isFolder ? filesUnder(path, leftOut) : [path]).flatMap((file) => this.casesIn(file, root));
    if (this.problems.length > before) return [];
    const start = line && cases.findLast((item) => item.line <= Number(line))?.line;
    const chosen = line ? cases.filter((item) => item.line === start) : cases;
    return chosen.length > 0 ? chosen : this.refuse(`${argument}: no cases there`);
  }

  private casesIn(file: string, root: string): Case[] {
    const loaded = this.files.get(file);
    if (loaded) return loaded;
    const { cases, problems } = readCases(file, root);
    if (problems.length > 0) this.problems.push(problems.join('\n'));
    this.files.set(file, cases);
    return cases;
  }

  private refuse(problem: string): Case[] {
    this.problems.push(problem);
    return [];
  }
}

function readCases(file: string, root: string): ParsedFile {
  try {
    return parseCases(readText(file, MAX_FILE_MEGABYTES), file, root);
  } catch (error) {
    if (error instanceof UsageError) return { cases: [], problems: [error.message] };
    throw error;
  }
}

export interface Loaded {
  readonly cases: readonly Case[];
  /** Every case of each file that was read, chosen or not. */
  readonly files: ReadonlyMap<string, readonly Case[]>;
}

/** Takes files, folders and FILE:LINE; with none, the bundled suite. Throws one error that lists every problem. */
export function loadCases(paths: readonly string[]): Loaded {
  const loader = new Loader();
  const cases =
    paths.length > 0
      ? paths.flatMap((path) => loader.load(path, [CLAIMS]))
      : loader.load(BUNDLED_CASES, [CLAIMS, ENGINE_CASES]);
  if (loader.problems.length > 0) throw new UsageError(loader.problems.join('\n'));
  return { cases: [...new Set(cases)], files: loader.files };
}
