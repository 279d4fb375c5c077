import type { Family } from '../family.ts';

export const motionFamily: Family = {};
