import type { Family } from '../family.ts';

export const workspaceFamily: Family = {};
