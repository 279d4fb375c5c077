import type { Family } from '../family.ts';

export const changeFamily: Family = {};
