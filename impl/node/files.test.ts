import fs from 'node:fs';
import t from 'tap';
import { NodeFiles } from './files.ts';

/** Makes the nth write put down one byte and then fail, as on a full disk. */
function failWrite(t, nth) {
  const { writeSync } = fs;
  let calls = 0;
  t.capture(fs, 'writeSync', (descriptor, data, offset, length, position) => {
    const written = writeSync(descriptor, data, offset, ++calls === nth ? 1 : length, position);
    if (calls === nth) throw new Error('ENOSPC');
    return written;
  });
}

for (const [data, nth] of [
  ['a longer text', 1],
  ['a longer text', 2],
  ['ab', 1],
]) {
  t.test(`the old file is whole when write ${nth} of "${data}" fails`, async (t) => {
    const path = `${t.testdir({ file: 'old text' })}/file`;
    failWrite(t, nth);
    t.equal(new NodeFiles().write(path, data), false);
    t.equal(fs.readFileSync(path, 'latin1'), 'old text');
  });
}

t.test('a write keeps the links and the mode of a file, and every byte of the data', async (t) => {
  const folder = t.testdir({ file: 'old text' });
  fs.linkSync(`${folder}/file`, `${folder}/link`);
  fs.chmodSync(`${folder}/file`, 0o640);
  t.ok(new NodeFiles().write(`${folder}/file`, '\xff\0'));
  t.equal(fs.readFileSync(`${folder}/link`, 'latin1'), '\xff\0');
  t.equal(fs.statSync(`${folder}/file`).mode & 0o777, 0o640);
});
