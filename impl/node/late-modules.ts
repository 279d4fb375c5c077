import { createRequire } from 'node:module';

interface LateModules {
  'node:child_process': typeof import('node:child_process');
  'node:net': typeof import('node:net');
  'node:os': typeof import('node:os');
  'node:worker_threads': typeof import('node:worker_threads');
}

export type ModuleLoader = <Name extends keyof LateModules>(name: Name) => LateModules[Name];

/** Loads one of Node's modules on first use: most runs need none of these, and each slows start-up. */
export const lateModule: ModuleLoader = (name) => createRequire(process.execPath)(name);
