import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

function packageAbove(folder: string): string {
  return existsSync(join(folder, 'package.json')) || folder === dirname(folder)
    ? folder
    : packageAbove(dirname(folder));
}

export const PACKAGE_ROOT = packageAbove(dirname(fileURLToPath(import.meta.url)));
export const BUNDLED_CASES = join(PACKAGE_ROOT, 'cases');
/** The engine's regression cases, which are no part of the bundled suite. */
export const ENGINE_CASES = join(BUNDLED_CASES, 'engine');

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Whether the path belongs to a copy of this package that npm installed, where we write nothing. */
export function isInstalled(path: string): boolean {
  return PACKAGE_ROOT.split(sep).includes('node_modules') && isInside(PACKAGE_ROOT, path);
}

/** A path as reports show it: from the current folder where it lies below that. */
export function shownPath(path: string): string {
  return isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path;
}
