# Written by `vimparity accept`. Edit the reasons: they are kept.

version: 1
targets: [impl]
differences:
  - file: leftovers/expressions.yaml
    case: Number as the text of substitute(), with a lambda that indexes
    targets: [impl]
    reason: "Where the text is given as a Number, an index in the lambda overwrites it in Vim: with `m[3]` the text `1` becomes `3`. The engine keeps the text."
    observed:
      output: ["110"]
  - file: leftovers/expressions.yaml
    case: last bit of pow(), magnified by fmod()
    targets: [impl]
    reason: The engine uses JavaScript's `Math`, whose result here differs in the last bit from that of Vim's C library, as `printf('%.17e')` shows.
    observed:
      output: ["0.5"]
  - file: leftovers/expressions.yaml
    case: last bit of sin(), magnified by fmod()
    targets: [impl]
    reason: The engine uses JavaScript's `Math`, whose result here differs in the last bit from that of Vim's C library, as `printf('%.17e')` shows.
    observed:
      output: ["0.351184"]
  - file: leftovers/expressions.yaml
    case: null String as the expression of indexof()
    targets: [impl]
    reason: Vim has a null String apart from the empty one, which an unset register or variable of the environment gives. The engine's Strings are JavaScript's, with one empty value.
    observed:
      errors: ['E15: Invalid expression: ""']
      output: ["Error detected while processing case.vim:", "line    1:", 'E15: Invalid expression: ""', "-1"]
  - file: leftovers/expressions.yaml
    case: null String of an empty register, compared with v:null
    targets: [impl]
    reason: Vim has a null String apart from the empty one, which an unset register or variable of the environment gives. The engine's Strings are JavaScript's, with one empty value.
    observed:
      output: ["0"]
  - file: leftovers/keys.yaml
    case: Visual mode after an error and a file message
    targets: [impl]
    reason: After an error, Vim shows the last file message again when it draws the name of Visual mode. With 'noshowmode' or a `:redraw` before it, the two agree. The engine draws nothing.
    observed:
      output: ["E23: No alternate file", "", '"[No Name]" --No lines in buffer--']
  - file: leftovers/keys.yaml
    case: a group that lies in the line before the match's start
    targets: [impl]
    reason: Vim reads a group that starts in the line before `\zs` only after it has replaced that line, and at the old column. Here that column is past the end of the line, so Vim takes bytes that are no part of the text. The engine gives what the group matched.
    observed:
      text: ["", X, "", X, ""]
  - file: leftovers/patterns.yaml
    case: atomic item after a group that an earlier start has captured
    targets: [impl]
    reason: Before `\@>`, Vim can keep a group that was captured from an earlier start, which failed. The engine starts each try with no groups.
    observed:
      output: ["['a', '', 'a', '', '', '', '', '', '', '']"]
  - file: leftovers/patterns.yaml
    case: atomic item after a repeated choice that an earlier start has captured
    targets: [impl]
    reason: Before `\@>`, Vim can keep a group that was captured from an earlier start, which failed. The engine starts each try with no groups.
    observed:
      output: ["['A', '', 'A', '', '', '', '', '', '', '']"]
  - file: leftovers/patterns.yaml
    case: atomic item over a line break, searched backwards
    targets: [impl]
    reason: When a backward search tries `\@>` over a line break from several columns, Vim settles on a later start than the engine. The rule is not known.
    observed:
      output: ["[1, 1]"]
      cursor: [1, 1]
  - file: leftovers/patterns.yaml
    case: group and its back-reference in a look-behind
    targets: [impl]
    reason: The look-behind can match in several ways, and Vim reports another inner group than the engine. The rule was not found.
    observed:
      output: ["['aaa', 'aaa', 'aaa', '', '', '', '', '', '', '']"]
  - file: leftovers/patterns.yaml
    case: nested match end in a branch's condition
    targets: [impl]
    reason: Whether Vim keeps a `\ze` from inside a look-around or `\@>` depends on the pattern around it and on the column. The engine knows only part of that rule.
    observed:
      output: ["['a', 1, 2]"]
  - file: leftovers/patterns.yaml
    case: nested match end in a look-ahead between two stars
    targets: [impl]
    reason: Whether Vim keeps a `\ze` from inside a look-around or `\@>` depends on the pattern around it and on the column. The engine knows only part of that rule.
    observed:
      output: [X]
  - file: leftovers/patterns.yaml
    case: nested match end in a look-behind
    targets: [impl]
    reason: Whether Vim keeps a `\ze` from inside a look-around or `\@>` depends on the pattern around it and on the column. The engine knows only part of that rule.
    observed:
      text: [abbaaXa]
  - file: leftovers/patterns.yaml
    case: nested match end in an atomic item
    targets: [impl]
    reason: Whether Vim keeps a `\ze` from inside a look-around or `\@>` depends on the pattern around it and on the column. The engine knows only part of that rule.
    observed:
      output: ["['b', 1, 2]"]
  - file: leftovers/patterns.yaml
    case: nested match end in an atomic item before the end of the line
    targets: [impl]
    reason: Whether Vim keeps a `\ze` from inside a look-around or `\@>` depends on the pattern around it and on the column. The engine knows only part of that rule.
    observed:
      output: ["['aa']"]
  - file: leftovers/patterns.yaml
    case: nested match end in an atomic item of a second branch
    targets: [impl]
    reason: Whether Vim keeps a `\ze` from inside a look-around or `\@>` depends on the pattern around it and on the column. The engine knows only part of that rule.
    observed:
      output: ["['aa', 'a', '', '', '', '', '', '', '', '']"]
  - file: leftovers/patterns.yaml
    case: nested match start in a look-behind before another look-behind
    targets: [impl]
    reason: Vim starts this match a character before the engine does. Its default engine dropped a nested `\zs` in the other patterns that were tried; the rule for this one was not found.
    observed:
      text: ["", aX]
  - file: leftovers/patterns.yaml
    case: runaway loop over a branch with a condition, after a star
    targets: [impl]
    reason: Vim uses up 'maxmempattern' on this loop, whose body holds `\&`, and gives E363. The engine ignores that option, and matches.
    observed:
      errors: []
      output: ["['aa', 0, 2]"]
  - file: leftovers/patterns.yaml
    case: runaway loop over a branch with a condition, in split()
    targets: [impl]
    reason: Vim uses up 'maxmempattern' on this loop, whose body holds `\&`, and gives E363. The engine ignores that option, and matches.
    observed:
      errors: []
      output: ["[]"]
  - file: leftovers/patterns.yaml
    case: runaway loop over a look-ahead, after a back-reference
    targets: [impl]
    reason: Vim goes round a loop whose body can match nothing until 'maxmempattern' is used up, and gives E363. The engine leaves such a loop after one empty turn, and matches.
    observed:
      errors: []
      output: ["[1, 1]"]
  - file: leftovers/patterns.yaml
    case: runaway loop over a look-ahead, in a substitution
    targets: [impl]
    reason: Vim goes round a loop whose body can match nothing until 'maxmempattern' is used up, and gives E363. The engine leaves such a loop after one empty turn, and matches.
    observed:
      errors: []
      output: []
  - file: leftovers/patterns.yaml
    case: runaway loop over a look-ahead, in substitute()
    targets: [impl]
    reason: Vim goes round a loop whose body can match nothing until 'maxmempattern' is used up, and gives E363. The engine leaves such a loop after one empty turn, and matches.
    observed:
      errors: []
      output: [X]
  - file: leftovers/patterns.yaml
    case: runaway loop over an optional sequence in the old engine
    targets: [impl]
    reason: Vim goes round a loop whose body can match nothing until 'maxmempattern' is used up, and gives E363. The engine leaves such a loop after one empty turn, and matches.
    observed:
      errors: []
      output: [1X]
  - file: leftovers/statements.yaml
    case: assignment from a call whose deferred execute() follows a failure
    targets: [impl]
    reason: In a `:try`, a deferred `execute()` makes Vim forget for the rest of the calling command that an earlier deferred call failed, so that command finishes before the error is thrown. The engine stops it at once.
    observed:
      eval: ["3"]
  - file: leftovers/statements.yaml
    case: deferred execute() after a deferred call that failed
    targets: [impl]
    reason: In a `:try`, a deferred `execute()` makes Vim forget for the rest of the calling command that an earlier deferred call failed, so that command finishes before the error is thrown. The engine stops it at once.
    observed:
      output: ["Vim(echo):E684: List index out of range: 9"]
