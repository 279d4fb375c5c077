import type { Family } from '../family.ts';

export const inputFamily: Family = {};
