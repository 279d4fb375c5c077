// What real editors did: `recordings/FILE.EDITOR.jsonl` beside each case file. The first line names the format and
// the editor, and each other line is one case, without the fields that the case left as they were.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Case } from '../cases/case.ts';
import { UsageError } from '../failure.ts';
import { shownPath } from '../locations.ts';
import { blankObservation, type Failure, FIELDS, type Observation, type Outcome } from '../targets/target.ts';
import { readText } from '../text/read-text.ts';
import { inputHasher } from './input-hash.ts';
import { writeWhole } from './write-file.ts';

const VERSION = 1;
const MAX_MEGABYTES = 256;
const FILE_NAME = /^(.*)\.(n?vim-[\d.]+)\.jsonl$/s;

type Row = { readonly name: string; readonly hash: string; readonly failure?: Failure } & Partial<Observation>;

const folderOf = (caseFile: string): string => join(dirname(caseFile), 'recordings');
const stemOf = (caseFile: string): string => basename(caseFile).replace(/\.yaml$/, '');
const pathOf = (caseFile: string, editor: string): string =>
  join(folderOf(caseFile), `${stemOf(caseFile)}.${editor}.jsonl`);

/** Sorts as the numbers in it do. `localeCompare` could, but first loads its tables. */
const sortKey = (id: string): string =>
  `${Number(id.startsWith('nvim'))}${id.replace(/\d+/g, (n) => n.padStart(9, '0'))}`;

/** Vims before Neovims, each from old to new. */
export function byVersion(one: string, other: string): number {
  const [first, second] = [sortKey(one), sortKey(other)];
  return Number(first > second) - Number(first < second);
}

function parseLine(line: string, place: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(line) };
  } catch {
    throw new UsageError(`${place}: the recording is damaged: delete the file and record again`);
  }
}

function readRows(path: string): Map<string, Row> {
  if (!existsSync(path)) return new Map();
  const lines = readText(path, MAX_MEGABYTES).trimEnd().split('\n');
  const shown = shownPath(path);
  const [header, ...rows] = lines.map((line, index) => parseLine(line, `${shown}:${index + 1}`));
  if (header.version !== VERSION) {
    throw new UsageError(`${shown}:1: this release reads recordings of version ${VERSION}, not ${header.version}`);
  }
  return new Map((rows as Row[]).map((row) => [row.name, row]));
}

/** The editors that have a recording in a folder, by the stem of the case file. */
function listFolder(folder: string): Map<string, string[]> {
  const editors = new Map<string, string[]>();
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const [, stem, editor] = FILE_NAME.exec(name) ?? [];
    if (stem !== undefined) remembered(editors, stem, () => []).push(editor);
  }
  return editors;
}

function remembered<Key, T>(cache: Map<Key, T>, key: Key, make: () => T): T {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as T;
}

export class Recordings {
  private readonly hasher = inputHasher();
  private readonly hashes = new Map<Case, string>();
  private readonly rows = new Map<string, Map<string, Row>>();
  private readonly listings = new Map<string, Map<string, string[]>>();
  private readonly editors = new Map<string, string[]>();

  /** The editors that have a recording of this case file. */
  editorsOf(caseFile: string): readonly string[] {
    return remembered(this.editors, caseFile, () => {
      const folder = folderOf(caseFile);
      const listing = remembered(this.listings, folder, () => listFolder(folder));
      return listing.get(stemOf(caseFile))?.toSorted(byVersion) ?? [];
    });
  }

  /** `stale` where the case has changed since it was recorded. */
  find(item: Case, editor: string): Outcome | 'stale' | undefined {
    const row = this.rowsOf(item.file, editor).get(item.name);
    if (!row) return undefined;
    const { name: _name, hash, failure, ...fields } = row;
    if (hash !== this.hash(item)) return 'stale';
    return failure ?? { kind: 'observed', observation: { ...blankObservation(item), ...fields } };
  }

  /** `cases` are all those of one file. One with no new outcome keeps its row; rows of no case are dropped. */
  write(cases: readonly Case[], editor: string, outcomes: ReadonlyMap<Case, Outcome>): void {
    const [{ file }] = cases;
    const rows = cases.flatMap((item) => {
      const outcome = outcomes.get(item);
      return outcome ? this.rowOf(item, outcome) : (this.rowsOf(file, editor).get(item.name) ?? []);
    });
    const lines = [{ version: VERSION, editor }, ...rows].map((row) => `${JSON.stringify(row)}\n`);
    writeWhole(pathOf(file, editor), lines.join(''));
  }

  private hash(item: Case): string {
    return remembered(this.hashes, item, () => this.hasher(item));
  }

  private rowsOf(caseFile: string, editor: string): Map<string, Row> {
    return remembered(this.rows, `${editor} ${caseFile}`, () => readRows(pathOf(caseFile, editor)));
  }

  private rowOf(item: Case, outcome: Outcome): Row {
    const head = { name: item.name, hash: this.hash(item) };
    if (outcome.kind !== 'observed') return { ...head, failure: outcome };
    const blank = blankObservation(item);
    const changed = FIELDS.filter((field) => !isDeepStrictEqual(outcome.observation[field], blank[field]));
    return { ...head, ...Object.fromEntries(changed.map((field) => [field, outcome.observation[field]])) };
  }
}
