export type { Clock, FileInfo, FileSystem, Host } from './host/host.ts';
export { memoryHost, type MemoryHost, type MemoryHostOptions } from './host/memory-host.ts';
export { decodeUtf8, encodeUtf8, type Bytes } from './text/bytes.ts';
