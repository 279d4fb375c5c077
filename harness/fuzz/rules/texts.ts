// Buffer texts. None holds a path, a colon before a command, a bar or a modeline.
import type { Rules } from '../grammar/grammar.ts';
import { lined, raw, spaced } from './notation.ts';

const LONG_LINE = 'a long line with more words than the window is wide, so that it goes on in a second screen line';

export const textRules: Rules = {
  text: [
    '«line»',
    '12×«line»«nextLine+5»«¦\nfoo bar»',
    '2×«line»\n«line»\n«block»«nextLine*»',
    '3×«block»«nextLine*»',
    '«line»«screenful+3»«nextLine*»',
    '0.3×',
  ],
  nextLine: ['\n«line»'],
  screenful: [Array.from({ length: 14 }, (_, row) => `\n${' '.repeat(row % 3)}row ${row}`).join('')],
  line: ['14×«indent»«word»«nextWord*5»«9×¦ ¦.¦;»', '3×', '0.5×«  ¦\t»', `0.4×${LONG_LINE}`],
  indent: ['8×', '2×  ', '    ', '2×\t', ' ', '0.5×\t  ', '0.5×  \t'],
  nextWord: ['«12× ¦  ¦\t¦, ¦. ¦.¦-¦»«word»'],
  word: [
    ...spaced('3×a 3×b 4×foo 3×bar 2×ab Foo BAR baz foo_bar x one two abba'),
    '4×«7¦10¦-3¦099¦007¦0x1f¦0b101¦1.5¦0»',
    '3×«é¦été¦Éa¦ß¦日本¦語a¦e\u0301¦a\u0301\u0302b¦😀¦ñ»',
    '3×«(«word»)¦(«word» «word»)¦[«word»]¦{«word»}¦{ «word» }¦<«word»>¦"«word»"¦\'«word» «word»\'¦`«word»`¦<b>«word»</b>»',
    '«(¦)¦{¦}¦"¦=¦+¦*¦#¦,¦\\¦()»',
  ],
  block: lined(raw`
    if (a) {↵«indent»foo(b, 1);↵«indent»«word»↵}
    int foo(a, b)↵{↵int x = 1;↵if (x)↵bar(x,↵b);↵else {↵«word»;↵}↵}
    class A {↵  foo() {↵    switch (x) {↵    case 1:↵      break;↵    }↵  }↵  bar() { }↵}
    /* «word» one↵ * two «word»↵ */↵// foo↵// «word»
    #if a↵#define foo 1↵#else↵«word» foo↵#endif
    <a>↵  <b x="1">«word» one</b>↵  <i/>↵</a>
    (defun foo (a b)↵(let ((x 1))↵(bar a↵«word»)))
    One foo. Two «word»?  Three (a.) b↵bar. End↵↵↵Next «word».↵.PP↵last
    a {{{↵  b {{{2↵  «word»↵  }}}↵x }}}↵foo
    - one «word»↵  two↵1. foo bar↵> a «word»↵> b↵# x
    3 b↵10 a↵«word»↵3 b↵-1 B↵0x2 foo`),
  cursor: ['1 1', '8×«1¦1¦2¦2¦3¦4¦5¦9¦30» «1¦1¦2¦3¦4¦5¦7¦9¦12¦99»'],
};
