// The `vimparity` export: run cases from a program.
export type { CaseInput, Expectation } from './cases/case.ts';
export { UsageError } from './failure.ts';
export { mergeReports } from './report/merge.ts';
export { type CaseReport, passes, type Report, type Result, type Verdict } from './report/report.ts';
export { formatReport, type ReporterName } from './report/reporters.ts';
export { run, type RunOptions } from './run/run.ts';
export type { Observation } from './targets/target.ts';
