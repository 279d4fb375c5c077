// The cursor: where it may rest, which screen cell a position is, and the steps that all motions are made of.
export * from './cursor/cells.ts';
export * from './cursor/reach.ts';
export * from './cursor/resting.ts';
export * from './cursor/steps.ts';
