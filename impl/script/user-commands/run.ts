// Running a user command: its `<...>` codes are replaced, and the result is executed.
import { fireEvent, hasHandlers } from '../../editor/autocommands.ts';
import type { Editor } from '../../editor/editor.ts';
import { expandFileArgument } from '../../editor/file-names.ts';
import type { Modifiers } from '../../editor/modifiers.ts';
import { CommandError, fail, failCommand } from '../../errors/errors.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { namesLine, parseForm, type CommandForm, type FormRules } from '../lines/command-form.ts';
import { applyCount, resolveRange } from '../lines/dispatch.ts';
import { executeWithin } from '../lines/execute.ts';
import type { Range } from '../lines/ranges.ts';
import type { Runner } from '../lines/runner.ts';
import { separatorAt, type OtherAction, type Statement } from '../lines/statement.ts';
import { userCommandsNamed, type UserCommand } from './table.ts';

const CODE = /<(?:([qf])-)?(args|bang|line1|line2|range|count|reg|register|mods|lt)>/gi;
// prettier-ignore
const FLAGS = ['browse', 'confirm', 'hide', 'keepalt', 'keepjumps', 'keepmarks', 'keeppatterns', 'lockmarks', 'noswapfile',
  'unsilent', 'noautocmd', 'sandbox', 'legacy'] as const;

function rulesOf(command: UserCommand): FormRules {
  const isCounted = command.range === 'count' || command.count;
  return {
    range: command.address ?? (command.range ? 'lines' : command.count ? 'other' : undefined),
    wholeByDefault: command.range === '%' || undefined,
    zero: isCounted || (command.address !== undefined && command.address !== 'lines') || undefined,
    register: command.register ? 'read' : undefined,
    count: command.count || undefined,
    argument:
      command.nargs === '0' ? undefined : command.nargs === '1' || command.nargs === '+' ? 'required' : 'optional',
    ends: command.bar ? undefined : 'line',
    files:
      command.complete === 'file' || command.complete === 'dir' || command.complete === 'file_in_path'
        ? command.nargs === '1' || command.nargs === '?'
          ? 'one'
          : 'many'
        : undefined,
  };
}

function modifierWords(vim: Editor, modifiers: Modifiers): Bytes {
  const words: Bytes[] = FLAGS.filter((flag) => modifiers[flag]);
  if (modifiers.silent) words.push(modifiers.silentErrors ? 'silent!' : 'silent');
  if (modifiers.verbose !== undefined) words.push(`${modifiers.verbose === 1 ? '' : modifiers.verbose}verbose`);
  words.push(...(['aboveleft', 'belowright', 'botright'] as const).filter((flag) => modifiers[flag]));
  if (modifiers.tab !== undefined)
    words.push(`${modifiers.tab === vim.tabs.indexOf(vim.tab) + 1 ? '' : modifiers.tab}tab`);
  words.push(...(['topleft', 'vertical', 'horizontal'] as const).filter((flag) => modifiers[flag]));
  return words.join(' ');
}

const quoted = (text: Bytes): Bytes => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** `:help <f-args>` */
function splitArguments(argument: Bytes): Bytes[] {
  const words = argument.replace(/(?<!\\)[ \t]+$/, '').match(/(?:\\[\\ \t]|[^ \t])+/g) ?? [];
  return words.map((word) => word.replace(/\\([\\ \t])/g, '$1'));
}

function expand(
  vim: Editor,
  command: UserCommand,
  form: CommandForm,
  argument: Bytes,
  range: Range,
  bang: boolean,
): Bytes {
  return command.replacement.replace(CODE, (_, prefix: Bytes | undefined, written: Bytes) => {
    const code = written.toLowerCase();
    if (code === 'lt') return '<';
    if (code === 'args') {
      if (!prefix || (argument === '' && /f/i.test(prefix))) return argument;
      if (argument === '') return "''";
      return /q/i.test(prefix) || command.nargs === '1' || command.nargs === '?'
        ? quoted(argument)
        : splitArguments(argument).map(quoted).join(', ');
    }
    if (code.startsWith('reg')) return prefix ? `'${form.register}'` : form.register;
    const count = range.addresses > 0 ? range.last : (command.defaultCount ?? -1);
    const values = { bang: bang ? '!' : '', line1: range.first, line2: range.last, range: range.addresses, count };
    const value = code === 'mods' ? modifierWords(vim, vim.modifiers) : values[code as keyof typeof values];
    return prefix ? `"${value}"` : String(value);
  });
}

function find(vim: Editor, runner: Runner, word: Bytes): UserCommand {
  if (hasHandlers(vim, 'CmdUndefined') && userCommandsNamed(vim, word).length === 0) {
    fireEvent(vim, 'CmdUndefined', { pattern: word, buffer: null, force: true });
  }
  const found = userCommandsNamed(vim, word);
  if (found.length > 1) failCommand(464);
  if (found.length === 0) throw runner.unknownCommand();
  return found[0];
}

/** Which command the word means, and so where it ends, is known only when it runs. */
export function userCommandAction(nameAt: number, nameEnd: number, rangeAt: number): OtherAction {
  const read = (vim: Editor, statement: Statement, command: UserCommand): { bang: boolean; form: CommandForm } => {
    const { text } = statement.line;
    const end = Math.min(nameEnd, nameAt + command.name.length);
    const bang = text[end] === '!';
    if (bang && !command.bang) failCommand(477);
    return {
      bang,
      form: parseForm(text, statement.start, skipWhite(text, end + Number(bang)), '', rulesOf(command), vim.options),
    };
  };
  const goOn = (runner: Runner, { line }: Statement, { end }: CommandForm): void => {
    if (separatorAt(line.text, end) >= 0) runner.at = end + 1;
  };
  return {
    kind: 'other',
    mayEndEarly: true,
    skip(vim, runner, statement) {
      const [command, ...others] = userCommandsNamed(vim, statement.line.text.slice(nameAt, nameEnd));
      if (command && others.length === 0) goOn(runner, statement, read(vim, statement, command).form);
    },
    run(vim, runner, statement) {
      const command = find(vim, runner, statement.line.text.slice(nameAt, nameEnd));
      const rules = rulesOf(command);
      if (!rules.range && namesLine(statement.line.text, rangeAt, nameAt)) fail(481);
      const range = resolveRange(vim, runner, statement, { name: command.name, bang: false, rangeAt }, rules);
      const { bang, form } = read(vim, statement, command);
      goOn(runner, statement, form);
      if (form.error) throw form.error instanceof CommandError ? runner.quoting(form.error, form.shown) : form.error;
      if (form.count !== undefined) applyCount(vim, range, form.count, rules);
      const argument = rules.files ? expandFileArgument(vim, form.argument, rules.files) : form.argument;
      const { context } = vim;
      const { scriptId } = context;
      const text = expand(vim, command, form, argument, range, bang);
      if (!command.keepScript) context.scriptId = command.scriptId;
      executeWithin(vim, runner, text);
      context.scriptId = scriptId;
    },
  };
}
