// One known-differences file: what differs, on which targets, exactly how, and why.
import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { Document, isScalar, parse, visit } from 'yaml';
import * as z from 'zod';
import type { Case } from '../cases/case.ts';
import { messageOf, UsageError } from '../failure.ts';
import { BUNDLED_CASES, isInside, shownPath } from '../locations.ts';
import type { Observation } from '../targets/target.ts';
import { readPlainYaml } from '../text/plain-yaml.ts';
import { readText } from '../text/read-text.ts';
import { visibleLines } from '../text/visible.ts';
import { writeWhole } from './write-file.ts';

const VERSION = 1;
const MAX_MEGABYTES = 32;
/** How a list outside this package names a bundled case file, wherever the package is installed. */
const BUNDLED = 'vimparity:';

export const KNOWN_FILE_NAME = 'known-differences.yaml';
export const UNEXPLAINED = 'Not explained yet.';

const reason = z.string({ error: 'a reason is needed' }).trim().min(1, 'a reason is needed');
const entrySchema = z
  .strictObject({
    file: z.string(),
    case: z.string(),
    targets: z.array(z.string()).min(1),
    reason: z.preprocess(
      (given) => (Array.isArray(given) ? given : [given]),
      z.array(reason).min(1, 'a reason is needed'),
    ),
    verdict: z.enum(['unsupported', 'crashed', 'timeout']).optional(),
    observed: z.record(z.string(), z.unknown()).optional(),
  })
  .refine((entry) => !entry.verdict !== !entry.observed, 'an entry has either `observed` or `verdict`');
const fileSchema = z.strictObject({
  version: z.literal(VERSION, `this release reads version ${VERSION}`),
  targets: z.array(z.string()).default([]),
  reasons: z.record(z.string(), reason).default({}),
  differences: z.array(entrySchema).nullish(),
});

export interface KnownEntry {
  readonly reason: string;
  readonly verdict?: 'unsupported' | 'crashed' | 'timeout';
  /** The target's value of each field that differs. */
  readonly observed?: Partial<Observation>;
}

interface WrittenEntry extends Omit<KnownEntry, 'reason'> {
  /** One for each cause: a sentence, or a name under `reasons`. */
  readonly reason: readonly string[];
}

export interface KnownRow extends WrittenEntry {
  /** An absolute path. */
  readonly file: string;
  readonly name: string;
  readonly target: string;
}

type CaseId = Pick<Case, 'file' | 'name'>;

const keyOf = ({ file, name }: CaseId, target: string): string => `${file}\0${name}\0${target}`;

function readFile(path: string): z.infer<typeof fileSchema> {
  const text = existsSync(path) ? readText(path, MAX_MEGABYTES) : '';
  let data: unknown;
  try {
    const options = { merge: true, logLevel: 'error', maxAliasCount: 10_000 } as const;
    data = readPlainYaml(text, 'core')?.data ?? parse(text, options) ?? { version: VERSION };
  } catch (error) {
    throw new UsageError(visibleLines(`${shownPath(path)}: ${messageOf(error)}`));
  }
  const result = fileSchema.safeParse(data);
  if (result.success) return result.data;
  const problems = result.error.issues.map((issue) => `${shownPath(path)}: ${issue.path.join('.')}: ${issue.message}`);
  throw new UsageError(visibleLines(problems.join('\n')));
}

/** Lines and positions stay on one line each, so that an entry reads at a glance. */
function render(data: object): string {
  const document = new Document(data, { aliasDuplicateObjects: false });
  document.commentBefore = ' Written by `vimparity accept`. Edit the reasons: they are kept.';
  visit(document, {
    Seq(_, node) {
      node.flow = node.items.every(isScalar) && JSON.stringify(node).length < 100;
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false, doubleQuotedAsJSON: true });
}

export class KnownFile {
  /** The targets that this file is the list for, whether or not they differ anywhere. */
  readonly targets: Set<string>;
  readonly rows = new Map<string, KnownRow>();
  private readonly reasons: Map<string, string>;

  constructor(readonly path: string) {
    const { targets, reasons, differences } = readFile(path);
    this.targets = new Set(targets);
    this.reasons = new Map(Object.entries(reasons));
    for (const { file, case: name, targets: listed, ...entry } of differences ?? []) {
      for (const target of listed) this.set({ file: this.absolute(file), name }, target, entry as WrittenEntry);
    }
  }

  row(item: CaseId, target: string): KnownRow | undefined {
    return this.rows.get(keyOf(item, target));
  }

  find(item: CaseId, target: string): KnownEntry | undefined {
    const row = this.row(item, target);
    return row && { ...row, reason: this.sentences(row).join(' ') };
  }

  sentences({ reason }: KnownRow): string[] {
    return reason.map((written) => this.reasons.get(written) ?? written);
  }

  set({ file, name }: CaseId, target: string, entry: WrittenEntry): void {
    this.targets.add(target);
    this.rows.set(keyOf({ file, name }, target), { ...entry, file, name, target });
  }

  delete(item: CaseId, target: string): void {
    this.rows.delete(keyOf(item, target));
  }

  /** Targets that differ alike, for one reason, share an entry. */
  save(): void {
    const entries = new Map<string, { targets: string[] }>();
    for (const [, row] of [...this.rows].sort(([one], [other]) => (one < other ? -1 : 1))) {
      const { name, verdict, observed } = row;
      const reason = row.reason.length > 1 ? row.reason : row.reason[0];
      const entry = { file: this.written(row.file), case: name, targets: [], reason, verdict, observed };
      const key = JSON.stringify(entry);
      if (!entries.has(key)) entries.set(key, entry);
      entries.get(key)?.targets.push(row.target);
    }
    const reasons = this.reasons.size > 0 ? Object.fromEntries(this.reasons) : undefined;
    const targets = [...this.targets].sort();
    writeWhole(this.path, render({ version: VERSION, targets, reasons, differences: [...entries.values()] }));
  }

  private absolute(file: string): string {
    return file.startsWith(BUNDLED)
      ? join(BUNDLED_CASES, file.slice(BUNDLED.length))
      : resolve(dirname(this.path), file);
  }

  private written(file: string): string {
    const isForeign = isInside(BUNDLED_CASES, file) && !isInside(BUNDLED_CASES, this.path);
    return isForeign ? BUNDLED + relative(BUNDLED_CASES, file) : relative(dirname(this.path), file);
  }
}
