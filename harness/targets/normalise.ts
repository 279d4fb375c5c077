// Everything that is taken out of an observation as incidental. Each rule has a test in observe.test.ts.
import type { CaseInput } from '../cases/case.ts';
import type { Folders } from './driver.ts';

export type Rule = (text: string) => string;

/** The case's folder is `~`, the driver's files have bare names, and a plugin's folder is `<runtimepath N>`. */
function paths({ home, work }: Folders, { runtimepath = [] }: CaseInput): Rule {
  const root = home.slice(0, home.lastIndexOf('/'));
  const plugins = runtimepath.map((folder, index) => [folder, `<runtimepath ${index + 1}>`]);
  plugins.sort(([one], [other]) => other.length - one.length);
  const names = [[`${work}/`, ''], [home, '~'], [root, '<scratch>'], ...plugins];
  return (text) => names.reduce((rest, [path, name]) => rest.replaceAll(path, name), text);
}

/** Scripts are numbered as if the driver's first were script 1, whatever an editor loads before it. */
function scriptNumbers(firstScript: number): Rule {
  if (firstScript <= 1) return (text) => text;
  const renumber = (number: string): string => String(Number(number) - firstScript + 1);
  return (text) => text.replace(/(?<=<SNR>|\udc80\udcfdR)\d+(?=_)/g, renumber);
}

/** The driver's own frames in a call stack: the command line, and the scripts that type the keys and evaluate. */
const driverFrames: Rule = (text) =>
  text
    .replace(/command line\.\.script (?=(?:setup|case|keys|finish)\.vim)/g, '')
    .replace(/\b(?:keys|finish)\.vim\[\d+\]\.\./g, '');

const undoAge: Rule = (text) => text.replace(/(?<=#\d+ {2}|^ *\d+ +\d+ {2})\d+ seconds? ago/gm, '0 seconds ago');

/** An error from typed keys has no place in a script, but for the driver's. */
export const driverHeadings: Rule = (text) =>
  text.replace(/\nError (?:detected while processing|in) (?:keys|finish)\.vim:(?:\nline +\d+:)?(?=\n|$)/g, '');

export function normaliser(folders: Folders, input: CaseInput, firstScript: number): Rule {
  const rules = [paths(folders, input), driverFrames, scriptNumbers(firstScript), undoAge];
  return (text) => rules.reduce((rest, rule) => rule(rest), text);
}
