import type { Bytes } from '../text/bytes.ts';

/** In the order in which `:autocmd` lists them. */
// prettier-ignore
export const EVENTS = [
  'BufAdd', 'BufDelete', 'BufEnter', 'BufFilePost', 'BufFilePre', 'BufHidden', 'BufLeave', 'BufNew', 'BufNewFile',
  'BufReadCmd', 'BufReadPost', 'BufReadPre', 'BufUnload', 'BufWinEnter', 'BufWinLeave', 'BufWipeout', 'BufWriteCmd',
  'BufWritePost', 'BufWritePre', 'CmdlineChanged', 'CmdlineEnter', 'CmdlineLeave', 'CmdUndefined', 'CmdwinEnter',
  'CmdwinLeave', 'ColorScheme', 'ColorSchemePre', 'CompleteChanged', 'CompleteDone', 'CompleteDonePre', 'CursorHold',
  'CursorHoldI', 'CursorMoved', 'CursorMovedI', 'DiffUpdated', 'DirChanged', 'DirChangedPre', 'EncodingChanged',
  'ExitPre', 'FileAppendCmd', 'FileAppendPost', 'FileAppendPre', 'FileChangedRO', 'FileChangedShell',
  'FileChangedShellPost', 'FileReadCmd', 'FileReadPost', 'FileReadPre', 'FileType', 'FileWriteCmd', 'FileWritePost',
  'FileWritePre', 'FilterReadPost', 'FilterReadPre', 'FilterWritePost', 'FilterWritePre', 'FocusGained', 'FocusLost',
  'FuncUndefined', 'GUIEnter', 'GUIFailed', 'InsertChange', 'InsertCharPre', 'InsertEnter', 'InsertLeavePre',
  'InsertLeave', 'MenuPopup', 'ModeChanged', 'OptionSet', 'QuickFixCmdPost', 'QuickFixCmdPre', 'QuitPre',
  'RemoteReply', 'SafeState', 'SafeStateAgain', 'SessionLoadPost', 'ShellCmdPost', 'ShellFilterPost', 'SigUSR1',
  'SourceCmd', 'SourcePre', 'SourcePost', 'SpellFileMissing', 'StdinReadPost', 'StdinReadPre', 'SwapExists', 'Syntax',
  'TabClosed', 'TabEnter', 'TabLeave', 'TabNew', 'TermChanged', 'TerminalOpen', 'TerminalWinOpen', 'TermResponse',
  'TextChanged', 'TextChangedI', 'TextChangedP', 'TextChangedT', 'TextYankPost', 'User', 'VimEnter', 'VimLeave',
  'VimLeavePre', 'VimResized', 'WinEnter', 'WinLeave', 'WinNew', 'WinClosed', 'VimSuspend', 'VimResume', 'WinResized',
  'WinScrolled',
] as const;

export type EventName = (typeof EVENTS)[number];

export const EVENT_SYNONYMS: Readonly<Record<string, EventName>> = {
  BufCreate: 'BufAdd',
  BufRead: 'BufReadPost',
  BufWrite: 'BufWritePre',
  FileEncoding: 'EncodingChanged',
};

let byLowerName: Map<Bytes, EventName> | undefined;

export function eventNamed(name: Bytes): EventName | undefined {
  byLowerName ??= new Map([
    ...EVENTS.map((event) => [event.toLowerCase(), event] as const),
    ...Object.entries(EVENT_SYNONYMS).map(([synonym, event]) => [synonym.toLowerCase(), event] as const),
  ]);
  return byLowerName.get(name.toLowerCase());
}

/** The name under which Vim shows an event. */
export function eventLabel(event: EventName): Bytes {
  return event === 'BufReadPost' ? 'BufRead' : event === 'BufWritePre' ? 'BufWrite' : event;
}

/** Whether the patterns of an event match file names, which are made absolute first. */
export function matchesFiles(event: EventName): boolean {
  return !/^(FileType|Syntax|Cmd|FuncUn|Remote|Spell|QuickFix|Color|OptionSet|DirCh|ModeCh|Menu|User|Win(Cl|Re|Sc))/.test(
    event,
  );
}
