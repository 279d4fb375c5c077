// Wires the layers together into one editor.
import { jumpToFile } from '../editing/buffers/switching.ts';
import type { Limits } from '../editor/budget.ts';
import { Editor, type Services } from '../editor/editor.ts';
import { put, putRaw, startMessage } from '../editor/messages.ts';
import { initializeOptions } from '../editor/options/access.ts';
import { restoreSearchPatterns, saveSearchPatterns } from '../editor/search-memory.ts';
import type { Host } from '../host/host.ts';
import { codeAhead } from '../modes/key-codes.ts';
import { abandonKeys, keyStream, nextKey, runToEnd } from '../modes/key-stream.ts';
import { redoState, restoreRedo, saveRedo } from '../modes/redo.ts';
import { erasingKey } from '../modes/terminal-keys.ts';
import { callValue, evaluateText, executeFrom, executeLines } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { allTables } from './tables.ts';

function keepingRepeats<T>(vim: Editor, work: () => T): T {
  const [patterns, redo] = [saveSearchPatterns(vim), saveRedo(vim)];
  try {
    return work();
  } finally {
    restoreRedo(vim, redo);
    restoreSearchPatterns(vim, patterns);
  }
}

function askYesNo(vim: Editor, question: Bytes): boolean {
  for (;;) {
    startMessage(vim);
    put(vim, `${question} (y/n)?`);
    const [code = '', coded] = codeAhead(keyStream(vim)) ?? [];
    for (let taken = 0; taken < code.length; taken++) runToEnd(vim, nextKey(vim, 'unmapped'));
    const typed = coded ?? runToEnd(vim, nextKey(vim, 'unmapped'));
    const key = erasingKey(keyStream(vim).terminal, typed).replace(/[\x03\x1b]/, 'n');
    putRaw(vim, key);
    if (key === 'y' || key === 'n') return key === 'y';
  }
}

let services: Services | undefined;

export function createEditor(host: Host, limits?: Limits): Editor {
  // prettier-ignore
  services ??= {
    evaluate: evaluateText, call: callValue, execute: executeLines, tables: allTables(),
    executeFrom, keepingRepeats, redoOf: redoState, abandonKeys, askYesNo, jumpToFile,
  };
  const vim = new Editor(host, services, limits);
  initializeOptions(vim);
  return vim;
}
