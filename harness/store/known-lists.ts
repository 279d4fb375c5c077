// Which known-differences file speaks for which case.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Case } from '../cases/case.ts';
import type { Loaded } from '../cases/load.ts';
import { KNOWN_FILE_NAME, KnownFile, type KnownRow } from './known.ts';

/** The nearest list in the folder or above it, within the project. */
function listAbove(folder: string): string | undefined {
  if (existsSync(join(folder, KNOWN_FILE_NAME))) return join(folder, KNOWN_FILE_NAME);
  const isTop = folder === dirname(folder) || ['.git', 'package.json'].some((name) => existsSync(join(folder, name)));
  return isTop ? undefined : listAbove(dirname(folder));
}

export class KnownLists {
  private readonly given: KnownFile | undefined;
  private readonly byPath = new Map<string, KnownFile>();
  private readonly byCaseFile = new Map<string, KnownFile>();

  /** `given` is the file after --known. */
  constructor(given: string | undefined) {
    this.given = given === undefined ? undefined : this.open(resolve(given));
  }

  /** Reads the lists now, so that a mistake in one is told before anything runs. */
  readFor(cases: readonly Case[]): void {
    for (const item of cases) this.nearest(item);
  }

  /** The list that `accept` writes a case's differences to. */
  homeOf(item: Case): KnownFile {
    return this.given ?? this.nearest(item);
  }

  /** The list for this target, if there is one: the given file before the case's own. */
  listFor(item: Case, target: string): KnownFile | undefined {
    if (this.given?.targets.has(target)) return this.given;
    const list = this.nearest(item);
    return list.targets.has(target) ? list : undefined;
  }

  /** The entries whose case is gone. */
  orphans({ files }: Loaded): [KnownFile, KnownRow][] {
    const names = new Map([...files].map(([file, cases]) => [file, new Set(cases.map((item) => item.name))]));
    const isGone = ({ file, name }: KnownRow): boolean => !(names.get(file)?.has(name) ?? existsSync(file));
    return [...this.byPath.values()].flatMap((list) =>
      [...list.rows.values()].filter(isGone).map((row): [KnownFile, KnownRow] => [list, row]),
    );
  }

  private nearest({ file, root }: Case): KnownFile {
    const list = this.byCaseFile.get(file) ?? this.open(listAbove(dirname(file)) ?? join(root, KNOWN_FILE_NAME));
    this.byCaseFile.set(file, list);
    return list;
  }

  private open(path: string): KnownFile {
    const list = this.byPath.get(path) ?? new KnownFile(path);
    this.byPath.set(path, list);
    return list;
  }
}
