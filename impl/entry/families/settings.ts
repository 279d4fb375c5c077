import type { Family } from '../family.ts';

export const settingsFamily: Family = {};
