import type { Fault } from './plant.ts';

const fault = (name: string, sound: string, from: string, to: string): Fault => ({
  name,
  sound,
  faulty: sound.replace(from, to),
});

/** Off-by-ones, wrong flags and lost errors, spread over what the five generators reach. */
export const FAULTS: readonly Fault[] = [
  fault('range() gives one item too few', 'Math.abs(Number(divide(span, stride))) + 1', '+ 1', '+ 0'),
  fault('range() takes a stride of 0', 'if (stride === 0) fail(726);', 'fail(726)', 'return new List()'),
  fault('sort() is not stable', 'compare(source[left], source[right]) <= 0', '<=', '<'),
  fault(
    'count() in a String misses a match at its start',
    'let at = text.indexOf(needle); at >= 0;',
    '(needle)',
    '(needle, 1)',
  ),
  fault('trim() takes the wrong side', 'if (direction !== 1) while', '1', '2'),
  fault(':unlet of a slice leaves its last item', 'lastIndex(place) - place.first + 1', '+ 1', ''),
  fault(
    ':unlet of a missing key gives no error',
    "if (place.kind === 'entry' && !place.entry) fail(716, place.quoted);",
    'fail(716, place.quoted)',
    "return 'NOTHING'",
  ),
  fault('a function is replaced without a bang', 'fail(isTaken ? 122 : 127, name);', 'fail', 'if (!isTaken) fail'),
  fault('\\%c is a column off', 'return col + 1 - value;', '+ 1', ''),
  fault('\\o takes the digit 8', 'code >= 0x30 && code <= 0x37', '0x37', '0x38'),
  fault('\\< and \\> change places', "(anchor === 'wordStart' ? after : before)", '===', '!=='),
  fault('\\0 in a replacement is a plain zero', "if (char >= '0' && char <= '9') return Number(char);", "'0'", "'1'"),
  fault(
    ":copy sets '] a line too high",
    'setChangeMarks(vim, below + 1, 0, below + count, 0)',
    '+ count',
    '+ count - 1',
  ),
  fault(
    ':move down leaves a mark behind',
    'adjustMarks(vim, buffer, last + 1, below, -count, 0)',
    'last + 1',
    'last + 2',
  ),
  fault("J leaves the last line's text twice", 'writeLines(vim, line + 1, count - 1, [])', 'count - 1', 'count - 2'),
  fault('CTRL-A ignores a minus', "radix === 10 && !formats.includes('unsigned')", '!', ''),
  fault('a yank drops its last character', 'slice(0, end.col + (inclusive ? 1 : 0))', '? 1', '? 0'),
  fault('a yanked block is a column too wide', 'const width = columns.right - columns.left + 1;', '+ 1', '+ 2'),
  fault(
    'ip takes a paragraph too many from an empty line',
    '!around && startsBlank ? count - 1 : count',
    'count - 1',
    'count',
  ),
  fault('a delete over % skips register 1', '(linewise ? LINES : {}), numberedRegister: true', 'true', 'false'),
];
