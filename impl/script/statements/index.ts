import type { Bytes } from '../../text/bytes.ts';
import type { StatementRow } from '../lines/statement.ts';
import { callStatements } from './call.ts';
import { echoStatements } from './echo.ts';
import { flowStatements } from './flow.ts';
import { functionStatements } from './function.ts';
import { letStatements } from './let.ts';
import { unletStatements } from './unlet.ts';

let rows: ReadonlyMap<Bytes, StatementRow> | undefined;

/** The commands of the language itself, by full name. */
export function statementRows(): ReadonlyMap<Bytes, StatementRow> {
  const families = [callStatements, echoStatements, flowStatements, functionStatements, letStatements, unletStatements];
  return (rows ??= new Map(families.flatMap((family) => Object.entries(family))));
}
