import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CaseInput } from '../cases/case.ts';

const digest = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex').slice(0, 16);

function scriptsUnder(folder: string): unknown[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((one, other) => (one.name < other.name ? -1 : 1));
  return entries.flatMap((entry): unknown[] => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isFile()) return /\.(vim|lua)$/.test(entry.name) ? [entry.name, digest(readFileSync(path))] : [];
    const inner = entry.isDirectory() ? scriptsUnder(path) : [];
    return inner.length > 0 ? [entry.name, inner] : [];
  });
}

/** Gives the function that hashes a case's inputs. A plugin counts by its scripts, wherever it lies, read once. */
export function inputHasher(): (input: CaseInput) => string {
  const plugins = new Map<string, string>();
  function plugin(folder: string): string | undefined {
    if (!plugins.has(folder)) plugins.set(folder, digest(JSON.stringify(scriptsUnder(folder))));
    return plugins.get(folder);
  }
  return ({ text, cursor, files, runtimepath = [], setup, script, keys, eval: expressions }) => {
    const sortedFiles = Object.entries(files).sort(([one], [other]) => (one < other ? -1 : 1));
    return digest(
      JSON.stringify([text, cursor, sortedFiles, runtimepath.map(plugin), setup, script, keys, expressions]),
    );
  };
}
