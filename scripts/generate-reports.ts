// Writes reports/ and the JSON Schema of case files. Usage: npm run reports
import { execa } from 'execa';
import { UsageError } from '../harness/failure.ts';
import { writeWhole } from '../harness/store/write-file.ts';
import { generatedFiles, runMatrix } from './reports/pages.ts';

const matrix = await runMatrix();
if (matrix.skipped.length > 0) throw new UsageError(`the reports need ${matrix.skipped[0].requires}`);
for (const [path, text] of Object.entries(generatedFiles(matrix))) {
  writeWhole(path, text);
  console.log(`Wrote ${path}`);
}
await execa(process.execPath, ['dist/vimparity.js', 'coverage', '--out', 'reports/coverage.md'], { stdio: 'inherit' });
