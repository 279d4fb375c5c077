// Takes the keys of one command, one at a time: its count, its name and the character after it.
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY } from '../../text/key-notation.ts';
import { keyStream, pollKey, type KeyUse } from '../key-stream.ts';
import { langmapKey } from '../mappings/langmap.ts';
import { publishCount } from './command-variables.ts';
import type { KeyNode } from './key-index.ts';
import { overtypeSelection, selectingKey } from './select-mode.ts';

const MAX_COUNT = 999_999_999;
const CTRL_W = '\x17';

export function multiplyCounts(first: number, second: number): number {
  return first && second ? Math.min(first * second, MAX_COUNT) : first || second;
}

export class CommandReader {
  /** The command, once it is known; `undefined` if the keys are none. */
  node: KeyNode | undefined = undefined;
  /** The key that was read last. */
  key: Bytes = '';
  /** The keys before that one, where they start commands and it goes on with none. */
  stem: Bytes = '';
  /** The product of the counts that came earlier in the command. */
  earlierCount = 0;
  private digits = 0;
  private root!: KeyNode;

  get count(): number {
    return multiplyCounts(this.earlierCount, this.digits);
  }

  /** No key has been read but digits. */
  get isAtStart(): boolean {
    return this.node === this.root;
  }

  start(root: KeyNode): void {
    this.earlierCount = this.count;
    this.digits = 0;
    this.node = this.root = root;
  }

  dropCount(): void {
    this.earlierCount = this.digits = 0;
  }

  /** Reads the keys that are there. False if it must be called again when more have come. */
  read(vim: Editor): boolean {
    while (this.node?.next) {
      const use: KeyUse = !this.isAtStart ? 'unmapped' : this.digits > 0 ? 'count' : 'mapped';
      const key = pollKey(vim, use);
      if (key === undefined) return false;
      this.take(
        vim,
        vim.options.langmap === '' || (vim.visual.active && vim.visual.select) ? key : langmapKey(vim, key),
      );
    }
    return true;
  }

  private take(vim: Editor, key: Bytes): void {
    const node = this.node!;
    const { visual } = vim;
    this.key = key;
    if (keyStream(vim).ranOut && this.isAtStart && this.digits === 0) this.node = undefined;
    else if (!this.isAtStart) {
      if (node.keys !== CTRL_W || !this.takeDigit(vim, key)) this.node = node.next!.get(key);
      if (!this.node) this.stem = node.keys;
    } else if (visual.active && visual.select)
      this.node = node.next!.get(selectingKey(vim, overtypeSelection(vim, key)));
    else if (!this.takeDigit(vim, key)) {
      this.node = node.next!.get(vim.options.keymodel === '' ? key : selectingKey(vim, key));
      if (key === CTRL_W) [this.earlierCount, this.digits] = [this.count, 0];
    }
  }

  private takeDigit(vim: Editor, key: Bytes): boolean {
    const digit = key.charCodeAt(0) - 0x30;
    if (digit >= (this.digits > 0 ? 0 : 1) && digit <= 9) {
      this.digits = Math.min(this.digits * 10 + digit, MAX_COUNT);
      vim.trace?.('normal', 'count');
    } else if (this.digits > 0 && (key === KEY.Del || key === KEY.kDel)) {
      this.digits = Math.floor(this.digits / 10);
      vim.trace?.('normal', 'N<Del>');
    } else return false;
    publishCount(vim, this.count);
    return true;
  }
}
