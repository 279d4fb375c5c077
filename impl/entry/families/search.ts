import type { Family } from '../family.ts';

export const searchFamily: Family = {};
