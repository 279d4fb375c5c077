// From the text of a case file to its documents, each checked against the schema.
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseAllDocuments,
  visit,
  type YAMLError,
} from 'yaml';
import type { core } from 'zod';
import { messageOf } from '../failure.ts';
import { readPlainYaml } from '../text/plain-yaml.ts';
import { suggestion } from '../text/suggest.ts';
import { caseSchema, expectSchema, fileSchema, type WrittenFile } from './schema.ts';
import { mayHoldCutCall, trapIn } from './yaml-traps.ts';

/** How many values and characters a document's aliases may add to it. */
const MAX_EXPANSION = 32_000_000;
const VALUE_WEIGHT = 32;

export type Path = readonly PropertyKey[];
export type Complain = (line: number, problem: string) => void;

export interface CaseDocument {
  /** Without the cases that break the schema, whose places are empty. */
  readonly written: Omit<WrittenFile, 'cases'> & { readonly cases: readonly (WrittenFile['cases'][0] | undefined)[] };
  lineOf(path: Path): number;
}

interface Source {
  readonly text: string;
  readonly complain: Complain;
  lineAt(offset: number): number;
}

/** Field names take any letter case; the names under `files` are paths, and keep theirs. */
function foldFieldNames(node: unknown): void {
  if (isSeq(node)) node.items.forEach(foldFieldNames);
  if (!isMap(node)) return;
  for (const { key, value } of node.items) {
    if (!isScalar(key) || typeof key.value !== 'string') continue;
    const name = key.value.toLowerCase();
    if (name in caseSchema.shape || name in fileSchema.shape || name in expectSchema.shape) key.value = name;
    if (name !== 'files') foldFieldNames(value);
  }
}

/** A field at the top that only holds an anchor for the cases to share is no mistake. */
function anchorHolders(document: Document): string[] {
  if (!isMap(document.contents)) return [];
  const hasAnchor = (node: unknown): boolean =>
    isNode(node) && (!!node.anchor || (isMap(node) && node.items.some(({ value }) => isNode(value) && !!value.anchor)));
  const names = document.contents.items.filter(({ value }) => hasAnchor(value)).map(({ key }) => String(key));
  return names.filter((name) => !Object.hasOwn(fileSchema.shape, name));
}

/** Checks each alias and what all of them would expand to, without expanding any. Gives the anchors in use. */
function checkAliases(document: Document, source: Source): Set<string> | undefined {
  const weights = new Map<string, number>();
  const used = new Set<string>();
  let added = 0;
  let isSound = true;
  function refuse(node: Node, problem: string): number {
    source.complain(source.lineAt(node.range?.[0] ?? 0), problem);
    isSound = false;
    return 0;
  }
  function weigh(node: unknown): number {
    if (!isNode(node) || added > MAX_EXPANSION) return 0;
    if (isAlias(node)) {
      const weight = weights.get(node.source);
      if (weight === undefined)
        return refuse(node, `"*${node.source}" names no anchor: if it is text, put it in quotes`);
      used.add(node.source);
      added += weight;
      return added > MAX_EXPANSION ? refuse(node, 'the aliases expand past the limit of 32 MB') : weight;
    }
    if (node.anchor) weights.delete(node.anchor);
    const children = isMap(node) ? node.items.flatMap(({ key, value }) => [key, value]) : isSeq(node) ? node.items : [];
    const own = VALUE_WEIGHT + (isScalar(node) ? String(node.value).length : 0);
    const weight = children.reduce<number>((sum, child) => sum + weigh(child), own);
    if (node.anchor) weights.set(node.anchor, weight);
    return weight;
  }
  weigh(document.contents);
  return isSound ? used : undefined;
}

function checkTraps(document: Document, source: Source, aliases: ReadonlySet<string>): void {
  visit(document, {
    Pair(_, pair) {
      if (!isScalar(pair.key)) return undefined;
      const trap = trapIn(String(pair.key.value), pair, source.text, aliases);
      if (trap) source.complain(source.lineAt(pair.key.range?.[0] ?? 0), trap);
      return pair.key.value === 'files' ? visit.SKIP : undefined;
    },
  });
}

/** The line of the deepest part of `path` that is written out. */
function lineIn(document: Document, source: Source, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
    node = isSeq(node) ? node.items[step as number] : pair?.value;
    const start = pair?.key ?? node;
    if (isNode(start)) offset = start.range?.[0] ?? offset;
  }
  return source.lineAt(offset);
}

function explain(issue: core.$ZodIssue, path: Path): [Path, string][] {
  const field = path.findLast((step) => typeof step === 'string');
  if (issue.code === 'unrecognized_keys') {
    const { shape } = field === 'expect' ? expectSchema : field === 'cases' ? caseSchema : fileSchema;
    return issue.keys.map((key) => [[...path, key], `unknown field "${key}": ${suggestion(key, Object.keys(shape))}`]);
  }
  const subject = field === undefined ? 'a case file' : field === 'cases' && path.length > 1 ? 'a case' : field;
  return [[path, `${subject} ${issue.input === undefined ? 'is missing' : issue.message}`]];
}

function validate(data: unknown, lineOf: CaseDocument['lineOf'], complain: Complain): CaseDocument['written'] {
  const { error } = fileSchema.safeParse(data, { reportInput: true });
  const issues = error?.issues ?? [];
  for (const [path, problem] of issues.flatMap((issue) => explain(issue, issue.path))) complain(lineOf(path), problem);
  const broken = issues.filter((issue) => issue.code !== 'unrecognized_keys').map((issue) => issue.path);
  if (broken.some((path) => path[0] !== 'cases' || path.length < 2)) return { cases: [] };
  const written = data as WrittenFile;
  const brokenCases = new Set(broken.map((path) => path[1]));
  return { ...written, cases: written.cases.map((item, index) => (brokenCases.has(index) ? undefined : item)) };
}

function syntaxHint(line: string): string {
  if (/^ *\t/.test(line)) return 'YAML is indented with spaces, not tabs';
  if (line.includes('\u00a0')) return 'the line holds a no-break space, U+00A0';
  return line.startsWith('```') ? 'remove the Markdown fence' : 'in YAML a value may need single quotes';
}

/** A quote that is not closed, as in `keys: "ayy`, gives its error far below: by each such end, where it opens. */
function quoteStarts(document: Document): Map<number, number> {
  const starts = new Map<number, number>();
  visit(document, {
    Scalar(_, { type, range }) {
      if (range && type?.startsWith('QUOTE')) starts.set(range[1], range[0]);
    },
  });
  return starts;
}

function reportSyntax(document: Document, source: Source): void {
  const starts = quoteStarts(document);
  const lineOf = ({ pos: [offset] }: YAMLError): number => source.lineAt(starts.get(offset) ?? offset);
  const byLine = new Map(document.errors.toReversed().map((error) => [lineOf(error), error.message]));
  const lines = source.text.split('\n');
  for (const [line, message] of byLine) source.complain(line, `${message} (${syntaxHint(lines[line - 1])})`);
}

function readDocument(document: Document, source: Source): CaseDocument[] {
  if (document.errors.length > 0) reportSyntax(document, source);
  if (document.errors.length > 0 || (isScalar(document.contents) && !document.contents.value)) return [];
  const aliases = checkAliases(document, source);
  if (!aliases) return [];
  foldFieldNames(document.contents);
  checkTraps(document, source, aliases);
  const data = document.toJS({ maxAliasCount: -1 });
  for (const name of anchorHolders(document)) delete data[name];
  const lineOf = (path: Path): number => lineIn(document, source, path);
  return [{ written: validate(data, lineOf, source.complain), lineOf }];
}

function readAnyDocuments(text: string, complain: Complain): CaseDocument[] {
  const lineCounter = new LineCounter();
  const source: Source = { text, complain, lineAt: (offset) => lineCounter.linePos(offset).line };
  try {
    const options = { schema: 'failsafe', merge: true, lineCounter, prettyErrors: false, logLevel: 'silent' } as const;
    return parseAllDocuments(text, options).flatMap((document) => readDocument(document, source));
  } catch (error) {
    complain(1, `cannot be read as YAML: ${messageOf(error)}`);
    return [];
  }
}

/** A file in plain YAML that has no mistake. */
function readPlainDocument(text: string): CaseDocument | undefined {
  const plain = readPlainYaml(text, 'failsafe');
  if (!plain || !fileSchema.safeParse(plain.data).success) return undefined;
  const written = plain.data as WrittenFile;
  if (written.cases.some((item) => mayHoldCutCall(item.eval) || mayHoldCutCall(item.expect?.eval))) return undefined;
  let whole: CaseDocument | undefined;
  function lineOf(path: Path): number {
    const ofCase = path.length === 2 ? plain?.lines.get(written.cases[path[1] as number]) : undefined;
    return ofCase ?? (whole ??= readAnyDocuments(text, () => undefined)[0]).lineOf(path);
  }
  return { written, lineOf };
}

export function readDocuments(text: string, complain: Complain): CaseDocument[] {
  const plain = readPlainDocument(text);
  return plain ? [plain] : readAnyDocuments(text, complain);
}
