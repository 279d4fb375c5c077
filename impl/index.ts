export type { Clock, FileInfo, FileSystem, Host } from './host/host.ts';
export { memoryHost, type MemoryHost, type MemoryHostOptions } from './host/memory-host.ts';
export { decodeUtf8, encodeUtf8, type Bytes } from './text/bytes.ts';
export type { Limits } from './editor/budget.ts';
export type { Trace, TraceKind } from './editor/editor.ts';
export { runVim, type Ending, type RunOptions } from './entry/run-vim.ts';
export { inventory, type InventoryItem } from './entry/tables.ts';
