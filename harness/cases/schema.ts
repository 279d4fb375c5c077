// The shape of a case file. YAML scalars reach it as the text that was typed.
import * as z from 'zod';

// An editor that checks a file against the JSON Schema reads `010` and `true` by YAML's usual rules.
const scalar = z
  .string({ error: 'must be text: put it in quotes if it starts with [ or {, or holds ": "' })
  .meta({ type: ['string', 'number', 'boolean', 'null'] });
const filled = scalar.refine((text) => text.trim() !== '', 'must not be empty');
const oneOrMany = z.union([scalar, z.array(scalar)], { error: 'must be text or a list of texts: try quotes' });
const COUNT = 'must be a whole number from 1';
const count = z
  .string({ error: COUNT })
  .regex(/^0*[1-9]\d{0,8}$/, COUNT)
  .meta({ type: ['integer', 'string'] });
const cursor = z.tuple([count, count], { error: 'must be [LINE, COLUMN]' });
const MAPPING = { error: 'must be a mapping of fields' };

export const expectSchema = z.strictObject(
  {
    text: oneOrMany.optional().describe("The buffer's lines at the end."),
    cursor: cursor.optional().describe('Line and byte column at the end.'),
    output: oneOrMany.optional().describe('The message lines, without errors and empty lines. ... is any lines.'),
    errors: oneOrMany.optional().describe('Each error shown, by its number (E121) or its whole text.'),
    eval: oneOrMany.optional().describe('What string() gives for each expression of `eval`.'),
  },
  MAPPING,
);

const shared = {
  runtimepath: oneOrMany.optional().describe("Folders to put on 'runtimepath', relative to this file."),
  setup: oneOrMany.optional().describe('Vim script that is sourced before `script`.'),
  files: z.record(z.string(), oneOrMany, MAPPING).optional().describe("Files to make in the case's own folder."),
  requires: oneOrMany.optional().describe('Paths without which the case is left out, such as an installed plugin.'),
};

export const caseSchema = z.strictObject(
  {
    name: filled.describe('What the case shows. Unique in its file.'),
    claims: oneOrMany.optional().describe('The ids of the claims that the case checks.'),
    help: oneOrMany.optional().describe('The help tags that the case covers.'),
    source: scalar.optional().describe('Where the example came from, such as tutorial.md:12.'),
    text: oneOrMany.optional().describe("The buffer's text: a string, or a list of lines."),
    cursor: cursor.optional().describe('Line and byte column, from 1.'),
    ...shared,
    script: oneOrMany.optional().describe('Vim script, sourced as a file.'),
    keys: scalar.optional().describe("Keys typed after the script, in Vim's <> notation."),
    eval: oneOrMany.optional().describe('Expressions evaluated at the end.'),
    expect: expectSchema.optional().describe('What the author says happens.'),
    erratum: filled.optional().describe('Why real Vim does not meet `expect`.'),
  },
  MAPPING,
);

export const fileSchema = z
  .strictObject(
    {
      feature: filled.optional().describe("The row of the report. By default the file's path under its folder."),
      ...shared,
      cases: z.array(caseSchema, { error: 'must be a list of cases' }),
    },
    { error: 'must be a mapping with a list of `cases`' },
  )
  .meta({ title: 'vimparity case file' });

export type WrittenCase = z.infer<typeof caseSchema>;
export type WrittenFile = z.infer<typeof fileSchema>;

export const jsonSchema = (): object => z.toJSONSchema(fileSchema, { target: 'draft-7' });
