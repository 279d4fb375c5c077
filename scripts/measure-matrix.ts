// Brings up to date all that reports/ needs from programs that CI does not have: the recordings of the bundled cases,
// the known differences, the effect of each editor's defaults, and codemirror-vim's results. Usage: npm run matrix
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { UsageError } from '../harness/failure.ts';
import type { Report } from '../harness/report/report.ts';
import { accept } from '../harness/run/accept.ts';
import { mapPooled } from '../harness/run/pool.ts';
import { record } from '../harness/run/record.ts';
import { REFERENCE_VIM } from '../harness/run/reference.ts';
import { run } from '../harness/run/run.ts';
import { editorTarget, type EditorTarget } from '../harness/targets/editor.ts';
import { findProgram } from '../harness/targets/spec.ts';
import { plural } from '../harness/text/visible.ts';
import { measureEmulator } from './codemirror-vim/results.ts';
import { fetchedEditors } from './editors/launchers.ts';
import { differsOn, editorsOf } from './matrix/classes.ts';
import { DEFAULTS_FILE, defaultsProbe, settingsFor, type UnderDefaults } from './matrix/defaults.ts';
import { Measurements } from './matrix/measurements.ts';

const timeout = 30;
const RECORDED = { targets: ['recorded'], reference: `recorded:${REFERENCE_VIM}` };

const paths = ['vim', 'nvim', ...fetchedEditors()].flatMap((command) => findProgram(command) ?? []);
const editors = await Promise.all(paths.map((path) => editorTarget(path, path, { timeout })));

function editorCalled(id: string): EditorTarget {
  const editor = editors.find((it) => it.id === id);
  if (editor) return editor;
  throw new UsageError(`${id} is recorded but not here: run \`npm run editors\`, or delete its recordings`);
}

async function recordChanged(): Promise<void> {
  const targets = editors.map(({ id, name }) => `${id}=${name}`);
  for (const { editor, count, problems } of await record({ targets, changed: true, timeout })) {
    console.log([`Recorded ${plural(count, 'case')} on ${editor}.`, ...problems].join('\n'));
  }
  const { added, changed, removed, unexplained, problems } = await accept(RECORDED);
  console.log(
    `Known differences: ${added} added, ${changed} changed, ${removed} removed; ${unexplained} need a reason.`,
  );
  if (problems.size > 0) throw new UsageError([...problems].join('\n'));
}

async function measureDefaults(report: Report): Promise<void> {
  const measured = new Measurements<UnderDefaults>(DEFAULTS_FILE);
  for (const { id } of editorsOf(report)) {
    const editor = editorCalled(id);
    const probe = defaultsProbe(editor, await settingsFor(editor, editorCalled(REFERENCE_VIM)));
    await mapPooled(report.cases, availableParallelism(), async (item) => {
      const { observation } = item.reference;
      const input = { ...item.input, runtimepath: item.input.runtimepath?.map((folder) => resolve(folder)) };
      if (observation && differsOn(item, id)) await measured.fill(item, id, () => probe(input, observation));
    });
  }
  measured.save();
}

try {
  await recordChanged();
  const report = await run(RECORDED);
  await measureDefaults(report);
  await measureEmulator(report, timeout);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
} finally {
  await Promise.all(editors.map((editor) => editor.close?.()));
}
