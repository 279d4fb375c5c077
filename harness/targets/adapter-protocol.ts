// Version 1 of the JSON Lines protocol that docs/adapters.md describes.
import * as z from 'zod';
import type { CaseInput } from '../cases/case.ts';
import { bytesOf, textOf } from '../text/lossless.ts';
import { splitKeys } from './key-names.ts';
import { blankObservation, FIELDS, type Observation, type Outcome } from './target.ts';

export const PROTOCOL = 1;
const INPUTS = ['keys', 'script', 'eval', 'files', 'runtimepath'] as const;

const helloSchema = z.object({
  protocol: z.literal(PROTOCOL, `this release speaks protocol ${PROTOCOL}`),
  name: z.string().min(1).optional(),
  runs: z.array(z.enum(INPUTS)).min(1),
  observes: z.array(z.enum(FIELDS)).min(1),
  registers: z.string().optional(),
  marks: z.string().optional(),
  columns: z.enum(['bytes', 'characters', 'utf-16']).default('bytes'),
});

export type Hello = z.infer<typeof helloSchema>;

const lines = z.array(z.string());
const position = z.array(z.int()).min(2).max(3);
const observationSchema = z.object({
  errors: lines,
  output: lines,
  text: lines,
  cursor: position,
  mode: z.string(),
  selection: position.nullable(),
  eval: lines,
  registers: z.record(z.string(), z.object({ type: z.string(), lines })),
  marks: z.record(z.string(), position),
  files: z.record(z.string(), z.string().nullable()),
  exit: z.int().nullable(),
});

function parse<T>(schema: z.ZodType<T>, data: unknown): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  throw new Error(result.error.issues.map(({ path, message }) => `${path.join('.') || 'it'}: ${message}`).join('; '));
}

export const readHello = (line: string): Hello => parse(helloSchema, JSON.parse(line));

/** What the case needs and the adapter does not run. */
export function missingInputs({ runs }: Hello, input: CaseInput): string[] {
  const needs = {
    keys: input.keys !== undefined,
    script: input.script !== undefined || input.setup !== undefined,
    eval: input.eval.length > 0,
    files: Object.keys(input.files).length > 0,
    runtimepath: !!input.runtimepath?.length,
  };
  return INPUTS.filter((name) => needs[name] && !runs.includes(name));
}

const unitsOf = (line: string, { columns }: Hello): string[] => (columns === 'utf-16' ? line.split('') : [...line]);

export function requestFor(id: number, input: CaseInput, hello: Hello): string {
  const { text, cursor, files, runtimepath, setup, script, keys } = input;
  const before = bytesOf(text[cursor[0] - 1]).slice(0, cursor[1] - 1);
  const column = hello.columns === 'bytes' ? cursor[1] : unitsOf(textOf(before), hello).length + 1;
  const typed = keys === undefined ? undefined : splitKeys(keys);
  const request = { id, text, cursor: [cursor[0], column], files, runtimepath, setup, script, keys, typed };
  return `${JSON.stringify({ ...request, eval: input.eval })}\n`;
}

function withByteColumns(observation: Observation, hello: Hello): Observation {
  if (hello.columns === 'bytes') return observation;
  function convert([line, column, ...offset]: readonly number[]): number[] {
    const before = unitsOf(observation.text[line - 1] ?? '', hello).slice(0, Math.max(column - 1, 0));
    return [line, column + bytesOf(before.join('')).length - before.length, ...offset];
  }
  const { cursor, selection, marks } = observation;
  return {
    ...observation,
    cursor: convert(cursor),
    selection: selection && convert(selection),
    marks: Object.fromEntries(Object.entries(marks).map(([name, mark]) => [name, convert(mark)])),
  };
}

const replySchema = z.looseObject({ id: z.int(), unsupported: z.string().optional(), error: z.string().optional() });

/** Throws where the line is no answer to request `id`. */
export function readReply(line: string, id: number, input: CaseInput, hello: Hello): Outcome {
  const reply = parse(replySchema, JSON.parse(line));
  if (reply.id !== id) throw new Error(`it answers request ${reply.id}, not ${id}`);
  if (reply.unsupported !== undefined) return { kind: 'unsupported', detail: reply.unsupported };
  if (reply.error !== undefined) return { kind: 'crashed', detail: reply.error };
  const promised = z.object(Object.fromEntries(hello.observes.map((field) => [field, observationSchema.shape[field]])));
  const observation = { ...blankObservation(input), ...parse(promised, reply) };
  return { kind: 'observed', observation: withByteColumns(observation, hello) };
}
