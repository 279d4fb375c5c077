import { existsSync } from 'node:fs';
import { UsageError } from '../failure.ts';
import type { Case } from './case.ts';
import { loadCases, type Loaded } from './load.ts';

export interface Selection {
  /** Files, folders or FILE:LINE. With none, the bundled cases. */
  readonly paths?: readonly string[];
  /** Only the features that begin with this. */
  readonly feature?: string;
  /** Only the cases whose name holds this, in any letter case. */
  readonly filter?: string;
}

export interface Selected extends Loaded {
  /** The cases left out for want of a path that they require. */
  readonly skipped: readonly Case[];
}

export const missingPath = (item: Case): string | undefined => item.requires.find((path) => !existsSync(path));

export function selectCases({ paths = [], feature = '', filter = '' }: Selection): Selected {
  const { cases, files } = loadCases(paths);
  const inFeature = cases.filter((item) => item.feature.startsWith(feature));
  if (inFeature.length === 0) throw new UsageError(`--feature "${feature}" selects no case`);
  const chosen = inFeature.filter((item) => item.name.toLowerCase().includes(filter.toLowerCase()));
  if (chosen.length === 0) throw new UsageError(`--filter "${filter}" selects no case`);
  const runnable = chosen.filter((item) => !missingPath(item));
  if (runnable.length === 0) throw new UsageError(`no case can run here: ${missingPath(chosen[0])} is required`);
  return { cases: runnable, files, skipped: chosen.filter(missingPath) };
}
