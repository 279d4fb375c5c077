// 'cinoptions' (`:help cinoptions-values`).
import type { Buffer } from '../../../editor/buffer.ts';
import { shiftWidth } from '../../indent.ts';

// prettier-ignore
const FLAGS = {
  level: ['>', 's'], braceAtEnd: ['e', '0'], unbraced: ['n', '0'], firstBrace: ['f', '0'], openBrace: ['{', '0'],
  closeBrace: ['}', '0'], braceAtMargin: ['^', '0'], jumpLabel: ['L', '-1'], caseLabel: [':', 's'], caseBody: ['=', 's'],
  alignsWithCase: ['l', '0'], alignsBreak: ['b', '0'], scopeLabel: ['g', 's'], scopeBody: ['h', 's'],
  namespace: ['N', '0'], linkage: ['E', '0'], parameters: ['p', 's'], returnType: ['t', 's'], baseClass: ['i', 's'],
  continuation: ['+', 's'], commentText: ['c', '3'], forcesCommentText: ['C', '0'], comment: ['/', '0'],
  paren: ['(', '2s'], innerParen: ['u', 's'], indentsLeadingParen: ['U', '0'], alignsAfterParen: ['w', '0'],
  trailingParen: ['W', '0'], condition: ['k', '0'], closerUnderLine: ['m', '0'], closerUnderPrevious: ['M', '0'],
  java: ['j', '0'], javaScript: ['J', '0'], parenReach: [')', '20'], commentReach: ['*', '70'], hash: ['#', '0'],
  pragma: ['P', '0'],
} as const;

export type Settings = Readonly<Record<keyof typeof FLAGS, number>>;

function amountOf(text: string, step: number): number {
  const [, minus, whole, fraction = '', unit] = /^(-?)(\d*)(?:\.(\d*))?(s?)/.exec(text)!;
  const number = Number(`0${whole}.${fraction}`);
  const amount = unit === '' ? Math.floor(number) : whole + fraction === '' ? step : Math.round(number * step);
  return minus ? -amount : amount;
}

export function settingsOf(buffer: Buffer): Settings {
  const step = shiftWidth(buffer);
  const given = new Map(buffer.options.cinoptions.split(',').map((item) => [item[0], item.slice(1)]));
  const entries = Object.entries(FLAGS).map(([name, [flag, usual]]) => [
    name,
    amountOf(given.get(flag) ?? usual, step),
  ]);
  return Object.fromEntries(entries) as Settings;
}
