import { Document, isScalar, visit } from 'yaml';
import type { CaseInput } from '../cases/case.ts';
import type { Campaign } from './campaign.ts';
import type { Finding } from './findings.ts';

const MOST_WORDS = 8;

export function titleOf({ words, symptom }: Finding): string {
  return words.length > 0 ? `${words.slice(0, MOST_WORDS).join(' ')}: ${symptom}` : symptom;
}

/** The fields of a case, without those that have their default. */
export function fieldsOf({ text, cursor, files, script, keys, eval: expressions }: CaseInput): Record<string, unknown> {
  return {
    ...(text.join('\n') !== '' && { text }),
    ...(cursor.join() !== '1,1' && { cursor }),
    ...(Object.keys(files).length > 0 && { files }),
    ...(script && { script: script.replace(/^(.*)\n$/, '$1') }),
    ...(keys && { keys }),
    ...(expressions.length > 0 && { eval: expressions }),
  };
}

export function yamlOf(value: unknown): string {
  const document = new Document(value);
  visit(document, {
    Seq: (_, list) => void (list.flow = list.items.every(isScalar)),
    Scalar(_, scalar) {
      // Only in double quotes is a tab written so that it shows.
      if (String(scalar.value).includes('\t')) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false, singleQuote: true });
}

/** A case file that `record` and `run` take as it is. */
export function caseFileOf({ findings, generator, seed }: Campaign): string {
  const cases = findings.map((finding, index) => ({
    name: `${titleOf(finding)} (${generator.name} ${seed}, finding ${index + 1})`,
    ...(finding.words.length > 0 && { help: finding.words }),
    ...fieldsOf(finding.example.program.input),
  }));
  return yamlOf({ cases });
}
