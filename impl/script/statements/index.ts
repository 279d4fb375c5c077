import type { Bytes } from '../../text/bytes.ts';
import type { StatementRow } from '../lines/statement.ts';
import { callStatements } from './call.ts';
import { echoStatements } from './echo.ts';
import { flowStatements } from './flow.ts';
import { functionStatements } from './function.ts';
import { letStatements } from './let.ts';
import { unletStatements } from './unlet.ts';
import { vim9OnlyStatements } from './vim9-only.ts';

let rows: ReadonlyMap<Bytes, StatementRow> | undefined;

/** The commands of the language itself, by full name. */
export function statementRows(): ReadonlyMap<Bytes, StatementRow> {
  return (rows ??= new Map(
    [
      callStatements,
      echoStatements,
      flowStatements,
      functionStatements,
      letStatements,
      unletStatements,
      vim9OnlyStatements,
    ].flatMap((family) => Object.entries(family)),
  ));
}
