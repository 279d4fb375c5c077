// The commands of Vim9 script, which a legacy script may not use.
import { fail, failCommand } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { StatementRow } from '../lines/statement.ts';

function refused(run: (command: Bytes) => void): StatementRow {
  return {
    parse: ({ text }) => ({
      action: { kind: 'other', run: (_vim, _runner, { start }) => run(text.slice(start).trimStart()) },
      end: text.length,
    }),
  };
}

const misplaced = refused((command) => failCommand('476b', command));
const ignored = refused(() => undefined);

export const vim9OnlyStatements: Readonly<Record<string, StatementRow>> = {
  var: refused(() => fail(1124, ':var')),
  export: refused(() => fail(1042)),
  class: refused(() => fail(1316)),
  abstract: refused(() => fail(1316)),
  interface: refused(() => fail(1342)),
  endclass: misplaced,
  endinterface: misplaced,
  endenum: misplaced,
  public: misplaced,
  static: misplaced,
  this: misplaced,
  // This version of Vim has only reserved these two.
  enum: ignored,
  type: ignored,
};
