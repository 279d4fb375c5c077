import { existsSync } from 'node:fs';
import { dirname, posix, relative, resolve } from 'node:path';
import { shownPath } from '../locations.ts';
import { bytesOf } from '../text/lossless.ts';
import { plural, visible } from '../text/visible.ts';
import { type Case, type CaseInput, type Expectation, linesOf } from './case.ts';
import { type CaseDocument, type Path, readDocuments } from './document.ts';
import type { WrittenCase } from './schema.ts';

type Written = string | readonly string[] | undefined;

const listOf = (written: Written): readonly string[] => (typeof written === 'string' ? [written] : (written ?? []));
const asLines = (written: Written): string[] =>
  typeof written === 'string' ? linesOf(written) : (written ?? []).flatMap((item) => item.split('\n'));
const asBuffer = (written: Written): string[] => (written?.length ? asLines(written) : ['']);
const asFile = (written: string | readonly string[]): string =>
  typeof written === 'string' ? written : written.map((line) => `${line}\n`).join('');
const asCursor = ([line, column]: readonly [string, string]): [number, number] => [Number(line), Number(column)];

function expectationOf({ text, cursor, output, errors, eval: results }: WrittenCase['expect'] & {}): Expectation {
  return {
    ...(text !== undefined && { text: asBuffer(text) }),
    ...(cursor !== undefined && { cursor: asCursor(cursor) }),
    ...(output !== undefined && { output: output === '' ? [] : asLines(output) }),
    ...(errors !== undefined && { errors: errors === '' ? [] : asLines(errors) }),
    ...(results !== undefined && { eval: listOf(results) }),
  };
}

type Place = Pick<Case, 'file' | 'root' | 'line' | 'feature'>;

function caseOf(written: WrittenCase, shared: CaseDocument['written'], place: Place): Case {
  const paths = (field: 'runtimepath' | 'requires'): string[] =>
    [...listOf(shared[field]), ...listOf(written[field])].map((path) => resolve(dirname(place.file), path));
  const setup = [shared.setup, written.setup].filter((part) => part !== undefined).flatMap(asLines);
  const files = Object.entries({ ...shared.files, ...written.files });
  const runtimepath = paths('runtimepath');
  return {
    file: place.file,
    root: place.root,
    line: place.line,
    name: written.name,
    feature: shared.feature ?? place.feature,
    claims: listOf(written.claims),
    help: listOf(written.help),
    source: written.source,
    requires: paths('requires'),
    text: asBuffer(written.text),
    cursor: asCursor(written.cursor ?? ['1', '1']),
    files: Object.fromEntries(files.map(([name, text]) => [posix.normalize(name), asFile(text)])),
    runtimepath: runtimepath.length > 0 ? runtimepath : undefined,
    setup: setup.length > 0 ? asFile(setup) : undefined,
    script: written.script === undefined ? undefined : asFile(written.script),
    keys: written.keys?.replace(/(?<=.)\n$/s, ''),
    eval: listOf(written.eval),
    expect: written.expect && expectationOf(written.expect),
    erratum: written.erratum,
  };
}

/** The column may be one past the end of the line, as it is in Insert mode; Vim then moves it back. */
export function cursorProblem({ text, cursor: [line, column] }: CaseInput): string | undefined {
  const outside = `cursor [${line}, ${column}] is outside the text`;
  if (line > text.length) return `${outside}, which has ${plural(text.length, 'line')}`;
  const { length } = bytesOf(text[line - 1]);
  return column > length + 1 ? `${outside}: line ${line} has ${plural(length, 'byte')}` : undefined;
}

function fileProblem(name: string, names: readonly string[]): string | undefined {
  if (/^(\/|\.\.(\/|$)|~\/|[a-z]:[\\/])|(^|\\)\.\.\\/i.test(name)) return "leaves the case's folder";
  if (name === '.' || name.endsWith('/') || name.includes('\0')) return 'names no file';
  if (name.split('/').some((part) => bytesOf(part).length > 255)) return 'is too long for a file name';
  return names.some((other) => other.startsWith(`${name}/`)) ? 'is both a file and a folder' : undefined;
}

function* problemsOf(item: Case): Generator<[Path, string]> {
  if (item.script === undefined && item.keys === undefined) yield [[], 'a case needs `script` or `keys`'];
  if (item.erratum !== undefined && !item.expect) yield [['erratum'], 'an erratum needs the `expect` that it corrects'];
  const cursor = cursorProblem(item);
  if (cursor) yield [['cursor'], cursor];
  const names = Object.keys(item.files);
  for (const name of names) {
    const problem = fileProblem(name, names);
    if (problem) yield [['files', name], `the path "${name}" in files ${problem}`];
  }
  for (const folder of item.requires.every(existsSync) ? (item.runtimepath ?? []) : []) {
    if (!existsSync(folder)) yield [['runtimepath'], `the runtimepath folder ${folder} does not exist`];
  }
}

export interface ParsedFile {
  readonly cases: Case[];
  /** Each begins with FILE:LINE. */
  readonly problems: string[];
}

/** `file` and `root`, the folder that it was found under, are absolute. */
export function parseCases(text: string, file: string, root: string): ParsedFile {
  const found: [number, string][] = [];
  const complain = (line: number, problem: string): void => void found.push([line, problem]);
  const cases = new Map<string, Case>();
  const feature = relative(root, file).replace(/\.ya?ml$/i, '');
  for (const { written, lineOf } of readDocuments(text, complain)) {
    for (const [index, writtenCase] of written.cases.entries()) {
      if (!writtenCase) continue;
      const item = caseOf(writtenCase, written, { file, root, feature, line: lineOf(['cases', index]) });
      for (const [path, problem] of problemsOf(item)) complain(lineOf(['cases', index, ...path]), problem);
      const twin = cases.get(item.name);
      if (twin) complain(item.line, `duplicate name "${item.name}": line ${twin.line} has it too`);
      else cases.set(item.name, item);
    }
  }
  found.sort(([one], [other]) => one - other);
  const problems = found.map(([line, problem]) => visible(`${shownPath(file)}:${line}: ${problem}`));
  return { cases: [...cases.values()], problems };
}
