# Written by `vimparity accept`. Edit the reasons: they are kept.

version: 1
targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2, vim-9.1.0948, vim-9.2.0858]
reasons:
  assert-text: Of these editors, only Vim 9.0 puts quotes around True and False in the message of a failed assertion.
  autoindent: Neovim has 'autoindent' on, so a changed or new line keeps the indent.
  autoload-name: Neovim 0.7 gives E746 twice for a function whose name does not match its autoload script, and the others once.
  bad-parameters: After an error in the parameters, Neovim passes over the body of the function. Vim runs it as ordinary lines, up to an `:endfunction` that is then out of place.
  confirm-prompt: Neovim 0.12 does not give the question of `:s///c` as a message, so `:redir` and `:messages` do not see it.
  count-variable: In Neovim `count` is an ordinary variable, and no other name for `v:count` (`:help vim-differences`).
  cpoptions-slash: Neovim has dropped the flag `/` of 'cpoptions'.
  definition-line: For an error that is found once the body of a function has been read, Neovim names the line where reading stopped, and Vim that of `:function`.
  delfunction-number: For `:delfunction` of a function that does not exist, Neovim gives E130 and Vim E117.
  dictionary-argument: Before 0.12, Neovim gives E715 and the result 0 for an argument that is no Dictionary; Vim gives E1206 and an empty List.
  endless-floats: Neovim writes infinity and not-a-number as calls of `str2float()`, which can be read back.
  error-heading: Neovim 0.12 heads an error with "Error in" where the others write "Error detected while processing".
  error-stack: Over an error, Neovim 0.7 names only the innermost function or script, without the script that called it.
  expandcmd-error: "`expandcmd()` in Neovim 0.7 reports an error in the expansion; the others leave the text as it is in silence."
  expression-text: Neovim 0.7 puts no quotes around the expression in E15, and may show only the part that it could not read.
  failed-put-marks: After undoing the empty change that a failed put leaves, Neovim 0.7 and 0.10 have the `.` mark a line past the end, and 0.7 the `]` mark too.
  file-message: Neovim's 'shortmess' has `F`, which hides the file message on going to a buffer.
  float-as-string: Neovim 0.7 does not turn a Float into a String, and gives E806.
  global-empty-pattern: Where the pattern of `:global` is left out, Neovim 0.7 names the empty pattern and not the last one.
  items-of-list: Before 0.12, `items()` in Neovim takes only a Dictionary.
  joinspaces: Neovim has 'joinspaces' off, so a join puts one space after a sentence.
  json-funcref: Neovim refuses a Funcref in `json_encode()` too, but with E474.
  json-spaces: "`json_encode()` in Neovim writes a space after each colon and comma."
  json-strict: "`json_decode()` in Neovim is strict: it takes no trailing comma, and only Strings as keys."
  jump-mark-joined: When `:substitute` joins lines to the first line of the buffer, Vim 9.2 loses the `'` mark that lay there.
  lower-case-errors: Neovim 0.7 has an older text for this error, which begins in lower case.
  map-ampersand: From 0.10, one of Neovim's default mappings makes `&` run `:&&`, which keeps the flags (`:help &-default`).
  map-erase: Neovim's default mappings of CTRL-W and CTRL-U in Insert mode begin a new undo step, and so a new change (`:help i_CTRL-W-default`).
  map-yank: One of Neovim's default mappings makes `Y` mean `y$` (`:help Y-default`).
  minus-first: Neovim 0.7 applies a minus before the method call, and the others after it.
  negative-index-text: For a negative index before the start, Neovim 0.7 shows the index after adding the length of the List.
  no-defer: Neovim 0.7 has no `:defer`.
  no-falsy: Neovim 0.7 has no `??` operator.
  no-interpolation: Neovim 0.7 has no interpolated Strings.
  no-none: Neovim has no `v:none`, and no `v:t_none` (`:help vim-differences`).
  no-print: Neovim has no `:Print` (`:help vim-differences`).
  nrformats: Neovim's 'nrformats' lacks `octal`, so a number with a leading zero is decimal.
  put-expression: Neovim keeps the expression of `:put =` in the register `=`; Vim does not.
  q-repeats: In Neovim `Q` repeats the last recorded register, and only `gQ` starts Ex mode (`:help Q`). The keys after it are so taken as Normal mode commands.
  quote-text: Neovim does not say in E114 and E115 which kind of quote is missing.
  range-error-text: Neovim does not add the command to E16 when it comes from inside `:global`.
  range-result: After its error, `range()` gives 0 in Neovim and an empty List in Vim.
  recursive-echo: Where a container holds itself, `:echo` in Neovim adds the level that it refers to, as in `{...@0}`.
  recursive-string: "`string()` in Neovim gives E724 for a container that holds itself; Vim writes `{...}`."
  ruler: "'ruler' is on by default, and the file message then leaves out the cursor's place."
  scanning-message: Neovim's 'shortmess' has `C`, which hides the messages that completion gives as it scans.
  search-count: Neovim's 'shortmess' lacks `S`, so a search shows a count such as `[1/3]` and pads the pattern to make room for it. From 0.10 the message that the search wrapped is then left out too.
  second-search: For the pattern after `;`, Vim from 9.1 and Neovim 0.12 show neither the space that follows a pattern nor a search count.
  sharp-s: The capital of `ß` is `ẞ` from Vim 9.1.0101 and Neovim 0.10. Before that, `gU` writes `SS`.
  showmode-newline: With 'showmode' on, Neovim 0.7 sends an empty line to `:redir` when it leaves Insert mode. With it off there is none.
  smarttab: Neovim has 'smarttab' on, with which `r<Tab>` goes through Insert mode.
  space-after-arrow: Neovim takes white space after `->` for a missing name, and gives E15 and E260 where Vim gives E274.
  special-strings: As a String, `v:true` is `true` in Neovim 0.7, and so on for `v:false` and `v:null`.
  startofline: Neovim has 'startofline' off, so the cursor keeps its column where Vim moves it to the first non-blank.
  str2float-quoted: "`str2float()` in Neovim has no second argument."
  string-as-list: In Neovim 0.7 `map()`, `filter()` and `reduce()` do not take a String.
  test-functions: Neovim has no `test_null_job()` (`:help vim-differences`); the other errors follow from that one.
  trailing-text: Neovim 0.7 does not repeat the extra text in E488.
  tuples: Vim 9.2 has Tuples, and the error that lists the accepted types names them too, under a new number.
  unlet-bang: "`:unlet!` is silent about a missing Dictionary entry in Vim 9.2 and Neovim 0.12; the older editors give E716 in spite of the `!`."
  unpack-text: Neovim words E710 and E711 differently.
  yank-end-mark: After a yank with an exclusive motion, the `]` mark is on the last character yanked in Vim from 9.1 and Neovim 0.12, and one further in the older editors.
differences:
  - file: book/ex/global.yaml
    case: :normal appends to each line that is not empty
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", ""]
  - file: book/ex/global.yaml
    case: a backslash is no delimiter
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E10: \\ should be followed by /, ? or &"]
  - file: book/ex/global.yaml
    case: a broken pattern
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E54: Unmatched \\(", "E476: Invalid command"]
  - file: book/ex/global.yaml
    case: a letter is no delimiter
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E146: Regular expressions can't be delimited by letters"]
  - file: book/ex/global.yaml
    case: a recorded macro is replayed on each match
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", "", ""]
  - file: book/ex/global.yaml
    case: an empty pattern is the last one used
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E35: No previous regular expression", "E476: Invalid command"]
  - file: book/ex/global.yaml
    case: an error in the command ends the loop
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E117: Unknown function: Missing"]
  - file: book/ex/global.yaml
    case: an inner :global takes no range
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: range-error-text
    observed:
      errors: ["E16: Invalid range"]
      output: ["Error detected while processing case.vim:", "line    1:", "E16: Invalid range"]
  - file: book/ex/global.yaml
    case: an inner :global takes no range
    targets: [nvim-0.12.4]
    reason: [range-error-text, error-heading]
    observed:
      errors: ["E16: Invalid range"]
      output: ["Error in case.vim:", "line    1:", "E16: Invalid range"]
  - file: book/ex/global.yaml
    case: sorting inside an empty block
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: range-error-text
    observed:
      errors: ["E16: Invalid range"]
      output: ["Error detected while processing case.vim:", "line    1:", "E16: Invalid range"]
  - file: book/ex/global.yaml
    case: sorting inside an empty block
    targets: [nvim-0.12.4]
    reason: [range-error-text, error-heading]
    observed:
      errors: ["E16: Invalid range"]
      output: ["Error in case.vim:", "line    1:", "E16: Invalid range"]
  - file: book/ex/global.yaml
    case: squeezing empty lines at the end of the buffer
    targets: [nvim-0.10.4]
    reason: [range-error-text, search-count]
    observed:
      errors: ["E16: Invalid range"]
      output: ["Error detected while processing case.vim:", "line    1:", "E16: Invalid range"]
  - file: book/ex/global.yaml
    case: squeezing empty lines at the end of the buffer
    targets: [nvim-0.12.4]
    reason: [range-error-text, search-count, error-heading]
    observed:
      errors: ["E16: Invalid range"]
      output: ["Error in case.vim:", "line    1:", "E16: Invalid range"]
  - file: book/ex/global.yaml
    case: squeezing empty lines at the end of the buffer
    targets: [nvim-0.7.2]
    reason: range-error-text
    observed:
      errors: ["E16: Invalid range"]
      output:
        - search hit BOTTOM, continuing at TOP
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E16: Invalid range"
  - file: book/ex/lines.yaml
    case: :join drops indent and minds sentences and parentheses
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: joinspaces
    observed:
      text: [one. two) é three]
      marks:
        "'": [1, 1]
        .: [2, 1]
        "[": [1, 5]
        "]": [1, 19]
  - file: book/ex/lines.yaml
    case: :sort with a bad flag
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E475: Invalid argument: q"]
  - file: book/ex/messages.yaml
    case: Q starts Ex mode and :visual leaves it
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: q-repeats
    observed:
      errors: ["E354: Invalid register name: '^@'"]
      output: ["E354: Invalid register name: '^@'"]
      text: [peaum = 1 + 2, visual, x]
      cursor: [3, 1]
      eval: ["throws E121: Undefined variable: sum"]
      registers:
        '"':
          type: v
          lines: [r]
        "-":
          type: v
          lines: [r]
        .:
          type: v
          lines: ["um = 1 + 2\u0000visual\u0000x"]
      marks:
        "'": [1, 1]
        .: [3, 1]
        ^: [3, 2]
        "[": [1, 4]
        "]": [3, 2]
  - file: book/ex/messages.yaml
    case: Q starts Ex mode and :visual leaves it
    targets: [nvim-0.7.2]
    reason: q-repeats
    observed:
      errors: ["E354: Invalid register name: '^@'"]
      output: ["E354: Invalid register name: '^@'", ""]
      text: [peaum = 1 + 2, visual, x]
      cursor: [3, 1]
      eval: ["throws E121: Undefined variable: sum"]
      registers:
        '"':
          type: v
          lines: [r]
        "-":
          type: v
          lines: [r]
        .:
          type: v
          lines: ["um = 1 + 2\u0000visual\u0000x"]
      marks:
        "'": [1, 1]
        .: [3, 1]
        ^: [3, 2]
        "[": [1, 4]
        "]": [3, 2]
  - file: book/ex/ranges.yaml
    case: a backwards range in a script
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E493: Backwards range given: 3,1g/a/d"]
  - file: book/ex/ranges.yaml
    case: a range past the last line
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E16: Invalid range: 1,5g/a/d"]
  - file: book/ex/ranges.yaml
    case: a slash after a range of two numbers
    targets: [nvim-0.10.4]
    reason: search-count
    observed:
      output: ["Error detected while processing case.vim:", "line    1:", "E486: Pattern not found: g"]
  - file: book/ex/ranges.yaml
    case: a slash after a range of two numbers
    targets: [nvim-0.12.4]
    reason: [search-count, error-heading]
    observed:
      output: ["Error in case.vim:", "line    1:", "E486: Pattern not found: g"]
  - file: book/ex/ranges.yaml
    case: a slash after a range with no end
    targets: [nvim-0.10.4]
    reason: search-count
    observed:
      output: ["Error detected while processing case.vim:", "line    1:", "E486: Pattern not found: g"]
  - file: book/ex/ranges.yaml
    case: a slash after a range with no end
    targets: [nvim-0.12.4]
    reason: [search-count, error-heading]
    observed:
      output: ["Error in case.vim:", "line    1:", "E486: Pattern not found: g"]
  - file: book/ex/ranges.yaml
    case: a slash after a range with no start
    targets: [nvim-0.10.4]
    reason: search-count
    observed:
      output: ["Error detected while processing case.vim:", "line    1:", "E486: Pattern not found: g"]
  - file: book/ex/ranges.yaml
    case: a slash after a range with no start
    targets: [nvim-0.12.4]
    reason: [search-count, error-heading]
    observed:
      output: ["Error in case.vim:", "line    1:", "E486: Pattern not found: g"]
  - file: book/functions/arguments.yaml
    case: :call is no expression
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    3:", "E121: Undefined variable: call"]
  - file: book/functions/arguments.yaml
    case: a default before a required parameter
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: bad-parameters
    observed:
      errors: ["E989: Non-default argument follows default argument"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E989: Non-default argument follows default argument"
  - file: book/functions/arguments.yaml
    case: a default before a required parameter
    targets: [nvim-0.12.4]
    reason: [bad-parameters, error-heading]
    observed:
      errors: ["E989: Non-default argument follows default argument"]
      output: ["Error in case.vim:", "line    1:", "E989: Non-default argument follows default argument"]
  - file: book/functions/arguments.yaml
    case: a function that deletes the lines of its range
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    4:", "E16: Invalid range"]
  - file: book/functions/arguments.yaml
    case: a parameter without its prefix
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim[4]..function Jam:", "line    1:", "E121: Undefined variable: fruit"]
  - file: book/functions/arguments.yaml
    case: a parameter without its prefix
    targets: [nvim-0.7.2]
    reason: error-stack
    observed:
      output: ["Error detected while processing function Jam:", "line    1:", "E121: Undefined variable: fruit"]
  - file: book/functions/arguments.yaml
    case: an extra argument that was not passed
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim[4]..function Show:", "line    1:", "E121: Undefined variable: a:2"]
  - file: book/functions/arguments.yaml
    case: an extra argument that was not passed
    targets: [nvim-0.7.2]
    reason: error-stack
    observed:
      output: ["Error detected while processing function Show:", "line    1:", "E121: Undefined variable: a:2"]
  - file: book/functions/arguments.yaml
    case: at most 20 arguments
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    5:", "E740: Too many arguments for function Last"]
  - file: book/functions/arguments.yaml
    case: the wrong number of arguments, and a write to one
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output:
        - "Error in case.vim:"
        - "line    4:"
        - "E119: Not enough arguments for function: Jam"
        - "line    5:"
        - "E118: Too many arguments for function: Jam"
        - "Error in case.vim[6]..function Jam:"
        - "line    1:"
        - 'E46: Cannot change read-only variable "a:fruit"'
  - file: book/functions/arguments.yaml
    case: the wrong number of arguments, and a write to one
    targets: [nvim-0.7.2]
    reason: error-stack
    observed:
      output:
        - "Error detected while processing case.vim:"
        - "line    4:"
        - "E119: Not enough arguments for function: Jam"
        - "line    5:"
        - "E118: Too many arguments for function: Jam"
        - "Error detected while processing function Jam:"
        - "line    1:"
        - 'E46: Cannot change read-only variable "a:fruit"'
  - file: book/functions/definition.yaml
    case: :return outside a function
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E133: :return not inside a function"]
  - file: book/functions/definition.yaml
    case: a definition with no end
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: definition-line
    observed:
      output: ["Error detected while processing case.vim:", "line    3:", "E126: Missing :endfunction"]
  - file: book/functions/definition.yaml
    case: a definition with no end
    targets: [nvim-0.12.4]
    reason: [definition-line, error-heading]
    observed:
      output: ["Error in case.vim:", "line    3:", "E126: Missing :endfunction"]
  - file: book/functions/definition.yaml
    case: a global name in lower case
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output:
        - "Error in case.vim:"
        - "line    1:"
        - 'E128: Function name must start with a capital or "s:": greet()'
        - "line    2:"
        - "E193: :endfunction not inside a function"
  - file: book/functions/definition.yaml
    case: a one-letter name in lower case
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output:
        - "Error in case.vim:"
        - "line    1:"
        - 'E128: Function name must start with a capital or "s:": f ( parameter )'
        - "line    2:"
        - "E193: :endfunction not inside a function"
  - file: book/functions/definition.yaml
    case: count is v:count
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: count-variable
    observed:
      errors: []
      output: []
  - file: book/functions/definition.yaml
    case: defining a name twice
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: definition-line
    observed:
      output:
        - "Error detected while processing case.vim:"
        - "line    6:"
        - "E122: Function Pick already exists, add ! to replace it"
  - file: book/functions/definition.yaml
    case: defining a name twice
    targets: [nvim-0.12.4]
    reason: [definition-line, error-heading]
    observed:
      output: ["Error in case.vim:", "line    6:", "E122: Function Pick already exists, add ! to replace it"]
  - file: book/functions/definition.yaml
    case: deleting a missing function
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: delfunction-number
    observed:
      errors: ["E130: Unknown function: Missing"]
      output: ["Error detected while processing case.vim:", "line    2:", "E130: Unknown function: Missing"]
  - file: book/functions/definition.yaml
    case: deleting a missing function
    targets: [nvim-0.12.4]
    reason: [delfunction-number, error-heading]
    observed:
      errors: ["E130: Unknown function: Missing"]
      output: ["Error in case.vim:", "line    2:", "E130: Unknown function: Missing"]
  - file: book/functions/definition.yaml
    case: digits in a name
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output:
        - "Error in case.vim:"
        - "line    3:"
        - "E129: Function name required"
        - "line    4:"
        - "E193: :endfunction not inside a function"
  - file: book/functions/definition.yaml
    case: listing a missing function
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E123: Undefined function: Missing"]
  - file: book/functions/definition.yaml
    case: some of Vim's variables are read-only
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", 'E46: Cannot change read-only variable "v:version"']
  - file: book/functions/funcref.yaml
    case: a Funcref in a lower-case variable, and to nothing
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output:
        - "Error in case.vim:"
        - "line    1:"
        - "E704: Funcref variable name must start with a capital: ref"
        - "line    2:"
        - "E700: Unknown function: Missing"
  - file: book/functions/funcref.yaml
    case: a bare function name is no value
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    3:", "E121: Undefined variable: Jam"]
  - file: book/functions/funcref.yaml
    case: a dict function with no Dictionary
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    3:", "E725: Calling dict function without Dictionary: Name"]
  - file: book/functions/funcref.yaml
    case: a lambda with too few and too many arguments
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["1", "Error in case.vim:", "line    2:", "E119: Not enough arguments for function: <lambda>2"]
  - file: book/functions/funcref.yaml
    case: a space after the arrow
    targets: [nvim-0.10.4]
    reason: space-after-arrow
    observed:
      errors: ['E15: Invalid expression: " len()"', "E260: Missing name after ->"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - 'E15: Invalid expression: " len()"'
        - "E260: Missing name after ->"
  - file: book/functions/funcref.yaml
    case: a space after the arrow
    targets: [nvim-0.12.4]
    reason: [space-after-arrow, error-heading]
    observed:
      errors: ['E15: Invalid expression: " len()"', "E260: Missing name after ->"]
      output:
        - "Error in case.vim:"
        - "line    1:"
        - 'E15: Invalid expression: " len()"'
        - "E260: Missing name after ->"
  - file: book/functions/funcref.yaml
    case: a space after the arrow
    targets: [nvim-0.7.2]
    reason: space-after-arrow
    observed:
      errors: ["E15: Invalid expression:  len()", "E260: Missing name after ->"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E15: Invalid expression:  len()"
        - "E260: Missing name after ->"
  - file: book/functions/funcref.yaml
    case: an inner function without closure
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim[8]..function Inner:", "line    1:", "E121: Undefined variable: fruit", "0"]
  - file: book/functions/funcref.yaml
    case: an inner function without closure
    targets: [nvim-0.7.2]
    reason: error-stack
    observed:
      output:
        - "Error detected while processing function Inner:"
        - "line    1:"
        - "E121: Undefined variable: fruit"
        - "0"
  - file: book/functions/funcref.yaml
    case: closure at the top level
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output:
        - "Error in case.vim:"
        - "line    1:"
        - "E932: Closure function should not be at top level: Inner"
        - "line    2:"
        - "E193: :endfunction not inside a function"
  - file: book/programs/optional-arguments.yaml
    case: optional arguments by position
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: book/scripts/control-flow.yaml
    case: :for over a Dictionary
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    2:", "E1098: String, List or Blob required"]
  - file: book/scripts/control-flow.yaml
    case: :for over a Dictionary
    targets: [vim-9.2.0858]
    reason: tuples
    observed:
      errors: ["E1523: String, List, Tuple or Blob required"]
      output:
        - "Error detected while processing case.vim:"
        - "line    2:"
        - "E1523: String, List, Tuple or Blob required"
  - file: book/scripts/control-flow.yaml
    case: an :if with no end
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    2:", "E171: Missing :endif"]
  - file: book/scripts/control-flow.yaml
    case: an error in the condition skips every branch
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E121: Undefined variable: missing", after]
  - file: book/scripts/control-flow.yaml
    case: an exception that nothing catches
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: [cleaned, "Error in case.vim[6]..case.vim:", "line    2:", "E605: Exception not caught: sour"]
  - file: book/scripts/control-flow.yaml
    case: an exception that nothing catches
    targets: [nvim-0.7.2]
    reason: error-stack
    observed:
      output:
        - cleaned
        - "Error detected while processing case.vim:"
        - "line    2:"
        - "E605: Exception not caught: sour"
  - file: book/scripts/loading.yaml
    case: :source needs the whole name
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    3:", "E484: Can't open file tools/jam"]
  - file: book/scripts/loading.yaml
    case: an attribute after the command's name
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    6:", "E488: Trailing characters: fig pear: C fig pear"]
  - file: book/scripts/loading.yaml
    case: an attribute after the command's name
    targets: [nvim-0.7.2]
    reason: trailing-text
    observed:
      errors: ["E488: Trailing characters: C fig pear"]
      output: ["Error detected while processing case.vim:", "line    6:", "E488: Trailing characters: C fig pear"]
  - file: book/scripts/loading.yaml
    case: an autoload function that is missing or in the wrong file
    targets: [nvim-0.10.4]
    reason: definition-line
    observed:
      output:
        - "Error detected while processing case.vim[1]..~/autoload/pantry.vim:"
        - "line    2:"
        - "E746: Function name does not match script file name: cellar#Count"
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E117: Unknown function: pantry#Count"
        - "line    2:"
        - "E117: Unknown function: attic#Count"
  - file: book/scripts/loading.yaml
    case: an autoload function that is missing or in the wrong file
    targets: [nvim-0.12.4]
    reason: [definition-line, error-heading]
    observed:
      output:
        - "Error in case.vim[1]..~/autoload/pantry.vim:"
        - "line    2:"
        - "E746: Function name does not match script file name: cellar#Count"
        - "Error in case.vim:"
        - "line    1:"
        - "E117: Unknown function: pantry#Count"
        - "line    2:"
        - "E117: Unknown function: attic#Count"
  - file: book/scripts/loading.yaml
    case: an autoload function that is missing or in the wrong file
    targets: [nvim-0.7.2]
    reason: [autoload-name, definition-line, error-stack]
    observed:
      errors:
        - "E746: Function name does not match script file name: cellar#Count"
        - "E746: Function name does not match script file name: cellar#Count"
        - "E117: Unknown function: pantry#Count"
        - "E117: Unknown function: attic#Count"
      output:
        - "Error detected while processing ~/autoload/pantry.vim:"
        - "line    2:"
        - "E746: Function name does not match script file name: cellar#Count"
        - "E746: Function name does not match script file name: cellar#Count"
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E117: Unknown function: pantry#Count"
        - "line    2:"
        - "E117: Unknown function: attic#Count"
  - file: book/types/dictionary.yaml
    case: :unlet of a missing entry
    targets: [nvim-0.12.4]
    reason: [unlet-bang, error-heading]
    observed:
      errors: ['E716: Key not present in Dictionary: "a"']
      output: ["Error in case.vim:", "line    2:", 'E716: Key not present in Dictionary: "a"']
  - file: book/types/dictionary.yaml
    case: :unlet of a missing entry
    targets: [vim-9.2.0858]
    reason: unlet-bang
    observed:
      errors: ['E716: Key not present in Dictionary: "a"']
      output:
        - "Error detected while processing case.vim:"
        - "line    2:"
        - 'E716: Key not present in Dictionary: "a"'
  - file: book/types/dictionary.yaml
    case: a Dictionary that holds itself
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: recursive-echo
    observed:
      output: ["{'self': {...@0}} 1"]
  - file: book/types/dictionary.yaml
    case: a repeated key in a literal
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", 'E721: Duplicate key in Dictionary: "a"']
  - file: book/types/dictionary.yaml
    case: assigning without :let
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    2:", "E492: Not an editor command: stock.key = 'x'"]
  - file: book/types/dictionary.yaml
    case: extend() merges two Dictionaries
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    3:", "E712: Argument of extend() must be a List or Dictionary"]
  - file: book/types/dictionary.yaml
    case: extend() that keeps or refuses
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["{'a': 1}", "Error in case.vim:", "line    2:", "E737: Key already exists: a", "{'a': 1}"]
  - file: book/types/dictionary.yaml
    case: keys() of a List
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: dictionary-argument
    observed:
      errors: ["E715: Dictionary required"]
      output: ["Error detected while processing case.vim:", "line    1:", "E715: Dictionary required", "0"]
  - file: book/types/dictionary.yaml
    case: keys() of a List
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E1206: Dictionary required for argument 1", "[]"]
  - file: book/types/dictionary.yaml
    case: remove() of a missing key
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", 'E716: Key not present in Dictionary: "a"', "0"]
  - file: book/types/dictionary.yaml
    case: the characters of a key without quotes
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["['a-B_9']", "Error in case.vim:", "line    2:", 'E15: Invalid expression: "#{é: 1}"']
  - file: book/types/dictionary.yaml
    case: the characters of a key without quotes
    targets: [nvim-0.7.2]
    reason: expression-text
    observed:
      errors: ["E15: Invalid expression: é: 1}"]
      output:
        - "['a-B_9']"
        - "Error detected while processing case.vim:"
        - "line    2:"
        - "E15: Invalid expression: é: 1}"
  - file: book/types/dictionary.yaml
    case: the error for a missing key
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", 'E716: Key not present in Dictionary: "Ruby"']
  - file: book/types/float.yaml
    case: a Float has no remainder
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E804: Cannot use '%' with Float"]
  - file: book/types/float.yaml
    case: a dot needs a fraction
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", 'E15: Invalid expression: "1234."']
  - file: book/types/float.yaml
    case: a dot needs a fraction
    targets: [nvim-0.7.2]
    reason: expression-text
    observed:
      errors: ["E15: Invalid expression: 1234."]
      output: ["Error detected while processing case.vim:", "line    1:", "E15: Invalid expression: 1234."]
  - file: book/types/float.yaml
    case: an exponent needs a dot
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", 'E15: Invalid expression: "25e-2"']
  - file: book/types/float.yaml
    case: an exponent needs a dot
    targets: [nvim-0.7.2]
    reason: expression-text
    observed:
      errors: ["E15: Invalid expression: 25e-2"]
      output: ["Error detected while processing case.vim:", "line    1:", "E15: Invalid expression: 25e-2"]
  - file: book/types/float.yaml
    case: large, small and endless Floats
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: endless-floats
    observed:
      output: ["[1.234568e8, 1.0e-5, 0.333333, str2float('inf'), -str2float('inf'), -0.0]"]
  - file: book/types/list.yaml
    case: += of a Number
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    2:", "E734: Wrong variable type for +="]
  - file: book/types/list.yaml
    case: a negative index past the start
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E684: List index out of range: -3"]
  - file: book/types/list.yaml
    case: a negative index past the start
    targets: [nvim-0.7.2]
    reason: [negative-index-text, lower-case-errors]
    observed:
      errors: ["E684: list index out of range: -1"]
      output: ["Error detected while processing case.vim:", "line    1:", "E684: list index out of range: -1"]
  - file: book/types/list.yaml
    case: an index into an empty List
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E684: List index out of range: 0"]
  - file: book/types/list.yaml
    case: an index into an empty List
    targets: [nvim-0.7.2]
    reason: lower-case-errors
    observed:
      errors: ["E684: list index out of range: 0"]
      output: ["Error detected while processing case.vim:", "line    1:", "E684: list index out of range: 0"]
  - file: book/types/list.yaml
    case: an index past the end
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E684: List index out of range: 2"]
  - file: book/types/list.yaml
    case: an index past the end
    targets: [nvim-0.7.2]
    reason: lower-case-errors
    observed:
      errors: ["E684: list index out of range: 2"]
      output: ["Error detected while processing case.vim:", "line    1:", "E684: list index out of range: 2"]
  - file: book/types/list.yaml
    case: assigning out of range
    targets: [nvim-0.10.4]
    reason: unpack-text
    observed:
      errors:
        - "E684: List index out of range: 3"
        - "E711: List value has not enough items"
        - "E710: List value has more items than target"
      output:
        - "Error detected while processing case.vim:"
        - "line    2:"
        - "E684: List index out of range: 3"
        - "line    3:"
        - "E711: List value has not enough items"
        - "line    4:"
        - "E710: List value has more items than target"
        - "[7, 8, 3]"
  - file: book/types/list.yaml
    case: assigning out of range
    targets: [nvim-0.12.4]
    reason: [unpack-text, error-heading]
    observed:
      errors:
        - "E684: List index out of range: 3"
        - "E711: List value has not enough items"
        - "E710: List value has more items than target"
      output:
        - "Error in case.vim:"
        - "line    2:"
        - "E684: List index out of range: 3"
        - "line    3:"
        - "E711: List value has not enough items"
        - "line    4:"
        - "E710: List value has more items than target"
        - "[7, 8, 3]"
  - file: book/types/list.yaml
    case: assigning out of range
    targets: [nvim-0.7.2]
    reason: [unpack-text, lower-case-errors]
    observed:
      errors:
        - "E684: list index out of range: 3"
        - "E711: List value has not enough items"
        - "E710: List value has more items than target"
      output:
        - "Error detected while processing case.vim:"
        - "line    2:"
        - "E684: list index out of range: 3"
        - "line    3:"
        - "E711: List value has not enough items"
        - "line    4:"
        - "E710: List value has more items than target"
        - "[7, 8, 3]"
  - file: book/types/list.yaml
    case: insert() at the edges
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["[1, 2] [2, 1]", "Error in case.vim:", "line    2:", "E684: List index out of range: 2", "0"]
  - file: book/types/list.yaml
    case: insert() at the edges
    targets: [nvim-0.7.2]
    reason: lower-case-errors
    observed:
      errors: ["E684: list index out of range: 2"]
      output:
        - "[1, 2] [2, 1]"
        - "Error detected while processing case.vim:"
        - "line    2:"
        - "E684: list index out of range: 2"
        - "0"
  - file: book/types/list.yaml
    case: map() stops at an error
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    2:", "E745: Using a List as a Number", "[2, [], 3]"]
  - file: book/types/list.yaml
    case: remove() of a run and of nothing
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["[2, 3]", "Error in case.vim:", "line    2:", "E684: List index out of range: 0", "0"]
  - file: book/types/list.yaml
    case: remove() of a run and of nothing
    targets: [nvim-0.7.2]
    reason: lower-case-errors
    observed:
      errors: ["E684: list index out of range: 0"]
      output:
        - "[2, 3]"
        - "Error detected while processing case.vim:"
        - "line    2:"
        - "E684: list index out of range: 0"
        - "0"
  - file: book/types/list.yaml
    case: unpacking the wrong number of items
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output:
        - "Error in case.vim:"
        - "line    1:"
        - "E688: More targets than List items"
        - "line    2:"
        - "E687: Less targets than List items"
  - file: book/types/number.yaml
    case: literals with a bad digit
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output:
        - "Error in case.vim:"
        - "line    1:"
        - 'E15: Invalid expression: "0b12"'
        - "line    2:"
        - 'E15: Invalid expression: "0xg"'
        - "line    3:"
        - 'E15: Invalid expression: "12ab"'
  - file: book/types/number.yaml
    case: literals with a bad digit
    targets: [nvim-0.7.2]
    reason: expression-text
    observed:
      errors: ["E15: Invalid expression: 0b12", "E15: Invalid expression: 0xg", "E15: Invalid expression: 12ab"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E15: Invalid expression: 0b12"
        - "line    2:"
        - "E15: Invalid expression: 0xg"
        - "line    3:"
        - "E15: Invalid expression: 12ab"
  - file: book/types/number.yaml
    case: the code of each type
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: no-none
    observed:
      errors: ["E121: Undefined variable: v:t_none"]
      output:
        - 0 1 2 3 4 5 6
        - "Error detected while processing case.vim:"
        - "line    2:"
        - "E121: Undefined variable: v:t_none"
  - file: book/types/number.yaml
    case: the code of each type
    targets: [nvim-0.12.4]
    reason: no-none
    observed:
      errors: ["E121: Undefined variable: v:t_none"]
      output: [0 1 2 3 4 5 6, "Error in case.vim:", "line    2:", "E121: Undefined variable: v:t_none"]
  - file: book/types/number.yaml
    case: the ten types have ten codes
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: test-functions
    observed:
      errors:
        - "E117: Unknown function: test_null_job"
        - "E121: Undefined variable: values"
        - "E116: Invalid arguments for function map"
        - "E116: Invalid arguments for function sort"
        - "E116: Invalid arguments for function uniq"
        - "E116: Invalid arguments for function len"
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E117: Unknown function: test_null_job"
        - "line    2:"
        - "E121: Undefined variable: values"
        - "E116: Invalid arguments for function map"
        - "E116: Invalid arguments for function sort"
        - "E116: Invalid arguments for function uniq"
        - "E116: Invalid arguments for function len"
  - file: book/types/number.yaml
    case: the ten types have ten codes
    targets: [nvim-0.12.4]
    reason: test-functions
    observed:
      errors:
        - "E117: Unknown function: test_null_job"
        - "E121: Undefined variable: values"
        - "E116: Invalid arguments for function map"
        - "E116: Invalid arguments for function sort"
        - "E116: Invalid arguments for function uniq"
        - "E116: Invalid arguments for function len"
      output:
        - "Error in case.vim:"
        - "line    1:"
        - "E117: Unknown function: test_null_job"
        - "line    2:"
        - "E121: Undefined variable: values"
        - "E116: Invalid arguments for function map"
        - "E116: Invalid arguments for function sort"
        - "E116: Invalid arguments for function uniq"
        - "E116: Invalid arguments for function len"
  - file: book/types/special.yaml
    case: a Funcref has no JSON
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: json-funcref
    observed:
      errors: ["E474: Error while dumping encode_tv2json() argument, itself: attempt to dump function reference"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E474: Error while dumping encode_tv2json() argument, itself: attempt to dump function reference"
        - ""
  - file: book/types/special.yaml
    case: a Funcref has no JSON
    targets: [nvim-0.12.4]
    reason: [json-funcref, error-heading]
    observed:
      errors: ["E474: Error while dumping encode_tv2json() argument, itself: attempt to dump function reference"]
      output:
        - "Error in case.vim:"
        - "line    1:"
        - "E474: Error while dumping encode_tv2json() argument, itself: attempt to dump function reference"
        - ""
  - file: book/types/special.yaml
    case: spacing in JSON
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: json-spaces
    observed:
      output: ['{"test": true}']
  - file: book/types/special.yaml
    case: the special values as Strings and Numbers
    targets: [nvim-0.7.2]
    reason: special-strings
    observed:
      output: ["[['true', 1, 0], ['false', 0, 1], ['null', 0, 1]]"]
  - file: book/types/special.yaml
    case: v:none as a value in JSON
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: no-none
    observed:
      errors: ["E121: Undefined variable: v:none", "E116: Invalid arguments for function json_encode"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E121: Undefined variable: v:none"
        - "E116: Invalid arguments for function json_encode"
  - file: book/types/special.yaml
    case: v:none as a value in JSON
    targets: [nvim-0.12.4]
    reason: no-none
    observed:
      errors: ["E121: Undefined variable: v:none", "E116: Invalid arguments for function json_encode"]
      output:
        - "Error in case.vim:"
        - "line    1:"
        - "E121: Undefined variable: v:none"
        - "E116: Invalid arguments for function json_encode"
  - file: book/types/special.yaml
    case: v:none compared with an empty String
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: no-none
    observed:
      errors: ["E121: Undefined variable: v:none"]
      output: ["Error detected while processing case.vim:", "line    1:", "E121: Undefined variable: v:none"]
  - file: book/types/special.yaml
    case: v:none compared with an empty String
    targets: [nvim-0.12.4]
    reason: no-none
    observed:
      errors: ["E121: Undefined variable: v:none"]
      output: ["Error in case.vim:", "line    1:", "E121: Undefined variable: v:none"]
  - file: book/types/string.yaml
    case: a dot with a Float
    targets: [nvim-0.7.2]
    reason: float-as-string
    observed:
      errors: ["E806: using Float as a String"]
      output: ["Error detected while processing case.vim:", "line    1:", "E806: using Float as a String"]
  - file: book/types/string.yaml
    case: a dot with a List
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E730: Using a List as a String"]
  - file: book/types/string.yaml
    case: a dot with a List
    targets: [nvim-0.7.2]
    reason: lower-case-errors
    observed:
      errors: ["E730: using List as a String"]
      output: ["Error detected while processing case.vim:", "line    1:", "E730: using List as a String"]
  - file: book/types/string.yaml
    case: a missing quote
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: quote-text
    observed:
      errors: ["E115: Missing quote: 'fig", 'E114: Missing quote: "fig']
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E115: Missing quote: 'fig"
        - "line    2:"
        - 'E114: Missing quote: "fig'
  - file: book/types/string.yaml
    case: a missing quote
    targets: [nvim-0.12.4]
    reason: [quote-text, error-heading]
    observed:
      errors: ["E115: Missing quote: 'fig", 'E114: Missing quote: "fig']
      output:
        - "Error in case.vim:"
        - "line    1:"
        - "E115: Missing quote: 'fig"
        - "line    2:"
        - 'E114: Missing quote: "fig'
  - file: book/types/string.yaml
    case: str2nr() with spaces and a base
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: [12 255 17, "Error in case.vim:", "line    1:", "E474: Invalid argument 0"]
  - file: ex/buffers.yaml
    case: CTRL-^ goes back to the alternate buffer
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: [ruler, file-message]
    observed:
      output: [""]
  - file: ex/buffers.yaml
    case: CTRL-^ goes back to the alternate buffer
    targets: [vim-9.2.0858]
    reason: ruler
    observed:
      output: ["", '"[No Name]" 2 lines --100%--']
  - file: ex/buffers.yaml
    case: enew refuses to leave changes
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    3:", "E37: No write since last change (add ! to override)"]
  - file: ex/files.yaml
    case: write does not overwrite without a bang
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E13: File exists (add ! to override)"]
  - file: ex/global.yaml
    case: keys run on each line
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", ""]
  - file: ex/substitute.yaml
    case: a line break in the pattern joins lines
    targets: [vim-9.2.0858]
    reason: jump-mark-joined
    observed:
      marks:
        .: [1, 1]
        "[": [1, 1]
        "]": [1, 1]
  - file: ex/substitute.yaml
    case: an empty pattern is the last search
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/b                                                                 "
        - ""
        - /b                                                            [1/3]
  - file: ex/substitute.yaml
    case: each match can be confirmed
    targets: [nvim-0.12.4]
    reason: confirm-prompt
    observed:
      output: ["", "", "", ""]
  - file: ex/substitute.yaml
    case: the ampersand key repeats without the flags
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: map-ampersand
    observed:
      text: [a x a, x a x, c]
      registers:
        /:
          type: v
          lines: [b]
        ":":
          type: v
          lines: [s/b/x/g]
  - file: ex/windows.yaml
    case: the last window cannot be closed
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E444: Cannot close last window"]
  - file: found/commands.yaml
    case: "'cpoptions' takes the flag /"
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: cpoptions-slash
    observed:
      errors: ["E539: Illegal character </>: cpoptions+=/"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E539: Illegal character </>: cpoptions+=/"
  - file: found/commands.yaml
    case: "'cpoptions' takes the flag /"
    targets: [nvim-0.12.4]
    reason: cpoptions-slash
    observed:
      errors: ["E539: Illegal character </>: cpoptions+=/"]
      output: ["Error in case.vim:", "line    1:", "E539: Illegal character </>: cpoptions+=/"]
  - file: found/commands.yaml
    case: :Print is :print
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: no-print
    observed:
      errors: ["E492: Not an editor command: P"]
      output: ["Error detected while processing case.vim:", "line    1:", "E492: Not an editor command: P"]
  - file: found/commands.yaml
    case: :Print is :print
    targets: [nvim-0.12.4]
    reason: no-print
    observed:
      errors: ["E492: Not an editor command: P"]
      output: ["Error in case.vim:", "line    1:", "E492: Not an editor command: P"]
  - file: found/commands.yaml
    case: :defer calls when the function ends
    targets: [nvim-0.7.2]
    reason: no-defer
    observed:
      errors: ["E492: Not an editor command:   defer add(g:l, 1)"]
      output:
        - "Error detected while processing function F:"
        - "line    1:"
        - "E492: Not an editor command:   defer add(g:l, 1)"
      eval: ["[]"]
  - file: found/commands.yaml
    case: :global names the last pattern when it finds nothing
    targets: [nvim-0.7.2]
    reason: global-empty-pattern
    observed:
      output: ["Pattern not found: "]
  - file: found/commands.yaml
    case: :print in an empty buffer
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E749: Empty buffer"]
  - file: found/commands.yaml
    case: :print in an empty buffer
    targets: [nvim-0.7.2]
    reason: lower-case-errors
    observed:
      errors: ["E749: empty buffer"]
      output: ["Error detected while processing case.vim:", "line    1:", "E749: empty buffer"]
  - file: found/commands.yaml
    case: :print moves to the first non-blank
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: startofline
    observed:
      cursor: [1, 1]
  - file: found/commands.yaml
    case: :put of an expression leaves the expression register alone
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: put-expression
    observed:
      registers:
        =:
          type: v
          lines: ["'x'"]
  - file: found/expressions.yaml
    case: a Float that is no number, or endless, is echoed as a word
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: endless-floats
    observed:
      output: [str2float('nan') str2float('inf') -str2float('inf')]
  - file: found/expressions.yaml
    case: a minus applies after a method call
    targets: [nvim-0.7.2]
    reason: minus-first
    observed:
      errors: ["E745: Using a List as a Number"]
      output: ["Error detected while processing case.vim:", "line    1:", "E745: Using a List as a Number"]
  - file: found/expressions.yaml
    case: an interpolated String
    targets: [nvim-0.7.2]
    reason: no-interpolation
    observed:
      errors: ["E15: Invalid expression: $'a{1}b{{}}'"]
      output: ["Error detected while processing case.vim:", "line    1:", "E15: Invalid expression: $'a{1}b{{}}'"]
  - file: found/expressions.yaml
    case: expandcmd() of % in a buffer with no name
    targets: [nvim-0.7.2]
    reason: expandcmd-error
    observed:
      errors: ["E499: Empty file name for '%' or '#', only works with \":p:h\""]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E499: Empty file name for '%' or '#', only works with \":p:h\""
        - "%"
  - file: found/expressions.yaml
    case: items() of a List
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: items-of-list
    observed:
      errors: ["E715: Dictionary required"]
      output: ["Error detected while processing case.vim:", "line    1:", "E715: Dictionary required", "0"]
  - file: found/expressions.yaml
    case: json_decode() takes a Number as a key
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: json-strict
    observed:
      errors: ["E474: Expected string key: : 1}", "E474: Failed to parse {1: 1}"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E474: Expected string key: : 1}"
        - "E474: Failed to parse {1: 1}"
        - "0"
  - file: found/expressions.yaml
    case: json_decode() takes a Number as a key
    targets: [nvim-0.12.4]
    reason: json-strict
    observed:
      errors: ["E474: Expected string key: : 1}", "E474: Failed to parse {1: 1}"]
      output:
        - "Error in case.vim:"
        - "line    1:"
        - "E474: Expected string key: : 1}"
        - "E474: Failed to parse {1: 1}"
        - "0"
  - file: found/expressions.yaml
    case: map() and filter() of a String
    targets: [nvim-0.7.2]
    reason: string-as-list
    observed:
      errors:
        - "E896: Argument of map() must be a List, Dictionary or Blob"
        - "E896: Argument of filter() must be a List, Dictionary or Blob"
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E896: Argument of map() must be a List, Dictionary or Blob"
        - "0"
        - "line    2:"
        - "E896: Argument of filter() must be a List, Dictionary or Blob"
        - "0"
  - file: found/expressions.yaml
    case: reduce() of a String
    targets: [nvim-0.7.2]
    reason: string-as-list
    observed:
      errors: ["E897: List or Blob required"]
      output: ["Error detected while processing case.vim:", "line    1:", "E897: List or Blob required", "0"]
  - file: found/expressions.yaml
    case: str2float() with quotes between the digits
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: str2float-quoted
    observed:
      errors: ["E118: Too many arguments for function: str2float"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E118: Too many arguments for function: str2float"
  - file: found/expressions.yaml
    case: str2float() with quotes between the digits
    targets: [nvim-0.12.4]
    reason: str2float-quoted
    observed:
      errors: ["E118: Too many arguments for function: str2float"]
      output: ["Error in case.vim:", "line    1:", "E118: Too many arguments for function: str2float"]
  - file: found/expressions.yaml
    case: string() of a Dictionary that holds itself
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: recursive-string
    observed:
      eval: ["throws E724: unable to correctly dump variable with self-referencing container"]
  - file: found/expressions.yaml
    case: the falsy operator
    targets: [nvim-0.7.2]
    reason: no-falsy
    observed:
      errors: ["E15: Invalid expression: ? 1"]
      output: ["Error detected while processing case.vim:", "line    1:", "E15: Invalid expression: ? 1"]
  - file: found/expressions.yaml
    case: the message of a failed assert_true()
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2, vim-9.1.0948, vim-9.2.0858]
    reason: assert-text
    observed:
      output: ["1 ['case.vim line 1: Expected True but got v:false']"]
  - file: found/keys.yaml
    case: G goes to the first non-blank
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: startofline
    observed:
      cursor: [1, 2]
      marks:
        "'": [1, 1]
  - file: found/keys.yaml
    case: Q starts Ex mode, where a command runs without a colon
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: q-repeats
    observed:
      errors: ["E354: Invalid register name: '^@'"]
      output: ["E354: Invalid register name: '^@'"]
      text: [/a/b, visual, ""]
      cursor: [3, 1]
      registers:
        '"':
          type: v
          lines: [a]
        "-":
          type: v
          lines: [a]
        .:
          type: v
          lines: ["/a/b\u0000visual\u0000"]
      marks:
        "'": [1, 1]
        .: [2, 7]
        ^: [3, 1]
        "[": [1, 1]
        "]": [3, 1]
  - file: found/keys.yaml
    case: Q starts Ex mode, where a command runs without a colon
    targets: [nvim-0.7.2]
    reason: q-repeats
    observed:
      errors: ["E354: Invalid register name: '^@'"]
      output: ["E354: Invalid register name: '^@'", ""]
      text: [/a/b, visual, ""]
      cursor: [3, 1]
      registers:
        '"':
          type: v
          lines: [a]
        "-":
          type: v
          lines: [a]
        .:
          type: v
          lines: ["/a/b\u0000visual\u0000"]
      marks:
        "'": [1, 1]
        .: [2, 7]
        ^: [3, 1]
        "[": [1, 1]
        "]": [3, 1]
  - file: found/keys.yaml
    case: a shift moves the cursor, so a later delete takes other text
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: startofline
    observed:
      text: [a]
      registers:
        '"':
          type: v
          lines: ["\t"]
        "-":
          type: v
          lines: ["\t"]
      marks:
        "'": [1, 1]
        .: [1, 1]
        "[": [1, 1]
        "]": [1, 1]
        <: [1, 1]
        ">": [1, 1]
  - file: found/keys.yaml
    case: g, before any change
    targets: [nvim-0.7.2]
    reason: lower-case-errors
    observed:
      errors: ["E664: changelist is empty"]
      output: ["E664: changelist is empty"]
  - file: found/keys.yaml
    case: r with a Tab, and what it leaves in the register and the marks
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: smarttab
    observed:
      registers:
        .:
          type: v
          lines: ["\t"]
      marks:
        "'": [1, 1]
        .: [1, 1]
        ^: [1, 2]
        "[": [1, 1]
        "]": [1, 2]
  - file: found/keys.yaml
    case: r with a Tab, and what it leaves in the register and the marks
    targets: [nvim-0.7.2]
    reason: smarttab
    observed:
      output: [""]
      registers:
        .:
          type: v
          lines: ["\t"]
      marks:
        "'": [1, 1]
        .: [1, 1]
        ^: [1, 2]
        "[": [1, 1]
        "]": [1, 2]
  - file: found/keys.yaml
    case: the marks after undoing a put that failed
    targets: [nvim-0.10.4]
    reason: failed-put-marks
    observed:
      marks:
        "'": [1, 1]
        .: [2, 1]
        "[": [1, 1]
        "]": [1, 1]
  - file: found/keys.yaml
    case: the marks after undoing a put that failed
    targets: [nvim-0.7.2]
    reason: failed-put-marks
    observed:
      marks:
        "'": [1, 1]
        .: [2, 1]
        "[": [1, 1]
        "]": [2, 1]
  - file: functions/dictionaries.yaml
    case: extend() with 'error' refuses a key that is there
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E737: Key already exists: a", "{'a': 1}"]
  - file: functions/dictionaries.yaml
    case: remove() of a missing key is an error
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", 'E716: Key not present in Dictionary: "a"', "0"]
  - file: functions/json.yaml
    case: json_decode() accepts a trailing comma
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: json-strict
    observed:
      errors: ["E474: Trailing comma: ]", "E474: Failed to parse [1,]"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E474: Trailing comma: ]"
        - "E474: Failed to parse [1,]"
        - "0"
  - file: functions/json.yaml
    case: json_decode() accepts a trailing comma
    targets: [nvim-0.12.4]
    reason: json-strict
    observed:
      errors: ["E474: Trailing comma: ]", "E474: Failed to parse [1,]"]
      output: ["Error in case.vim:", "line    1:", "E474: Trailing comma: ]", "E474: Failed to parse [1,]", "0"]
  - file: functions/json.yaml
    case: json_encode() writes no spaces
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: json-spaces
    observed:
      output: ['{"a": [1, true, null]}']
  - file: functions/lists.yaml
    case: range() may be empty but not backwards
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: range-result
    observed:
      output: ["[]", "Error detected while processing case.vim:", "line    2:", "E727: Start past end", "0"]
  - file: functions/lists.yaml
    case: range() may be empty but not backwards
    targets: [nvim-0.12.4]
    reason: [range-result, error-heading]
    observed:
      output: ["[]", "Error in case.vim:", "line    2:", "E727: Start past end", "0"]
  - file: functions/strings.yaml
    case: printf() with too few arguments is an error
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E766: Insufficient arguments for printf()", ""]
  - file: functions/strings.yaml
    case: tr() needs lists of one length
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E475: Invalid argument: ab", ""]
  - file: insert/replacing.yaml
    case: Insert toggles replacing
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/replacing.yaml
    case: R types over and then past the end
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/replacing.yaml
    case: a count repeats the replacing
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/replacing.yaml
    case: a dot repeats the replacing
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", ""]
  - file: insert/replacing.yaml
    case: a line break replaces nothing
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/replacing.yaml
    case: backspace brings the old text back
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/replacing.yaml
    case: gR keeps what follows a tab in place
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-A types the last insert again
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", ""]
  - file: insert/typing.yaml
    case: CTRL-C leaves without the count
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-D takes one level of indent away
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-E copies from the line below
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-G u ends the undo step
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", "1 change; before #2  0 seconds ago"]
  - file: insert/typing.yaml
    case: CTRL-K enters a digraph
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-N completes the next keyword
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: scanning-message
    observed:
      output: [-- Keyword completion (^N^P) match 1 of 2]
  - file: insert/typing.yaml
    case: CTRL-N completes the next keyword
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [Scanning tags.-- Keyword completion (^N^P) match 1 of 2, ""]
  - file: insert/typing.yaml
    case: CTRL-O comes back to the end of the line
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-O runs one command
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-P completes the previous keyword
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: scanning-message
    observed:
      output: [-- Keyword completion (^N^P) match 1 of 2]
  - file: insert/typing.yaml
    case: CTRL-P completes the previous keyword
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [Scanning tags.-- Keyword completion (^N^P) match 1 of 2, ""]
  - file: insert/typing.yaml
    case: CTRL-R = types a value
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-R types a register
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-R with whole lines ends in a line break
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-T indents from anywhere in the line
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-U erases what was typed
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: map-erase
    observed:
      marks:
        "'": [1, 1]
        .: [1, 4]
        ^: [1, 5]
        "[": [1, 14]
        "]": [1, 5]
  - file: insert/typing.yaml
    case: CTRL-U erases what was typed
    targets: [nvim-0.7.2]
    reason: [map-erase, showmode-newline]
    observed:
      output: [""]
      marks:
        "'": [1, 1]
        .: [1, 4]
        ^: [1, 5]
        "[": [1, 14]
        "]": [1, 5]
  - file: insert/typing.yaml
    case: CTRL-V takes a code point
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-W erases the word that was typed
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: map-erase
    observed:
      marks:
        "'": [1, 1]
        .: [1, 5]
        ^: [1, 6]
        "[": [1, 8]
        "]": [1, 6]
  - file: insert/typing.yaml
    case: CTRL-W erases the word that was typed
    targets: [nvim-0.7.2]
    reason: [map-erase, showmode-newline]
    observed:
      output: [""]
      marks:
        "'": [1, 1]
        .: [1, 5]
        ^: [1, 6]
        "[": [1, 8]
        "]": [1, 6]
  - file: insert/typing.yaml
    case: CTRL-W stops at punctuation
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: map-erase
    observed:
      marks:
        "'": [1, 1]
        .: [1, 5]
        ^: [1, 6]
        "[": [1, 8]
        "]": [1, 6]
  - file: insert/typing.yaml
    case: CTRL-W stops at punctuation
    targets: [nvim-0.7.2]
    reason: [map-erase, showmode-newline]
    observed:
      output: [""]
      marks:
        "'": [1, 1]
        .: [1, 5]
        ^: [1, 6]
        "[": [1, 8]
        "]": [1, 6]
  - file: insert/typing.yaml
    case: CTRL-X CTRL-L completes a line
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: CTRL-Y copies from the line above
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: Del erases under the cursor
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: Esc in the first column stays there
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: Esc steps back onto the last character
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: I inserts before the first non-blank
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: a count repeats an opened line
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: a count repeats inserted text
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: a dot repeats an append
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", ""]
  - file: insert/typing.yaml
    case: a new count replaces that of the insert
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", ""]
  - file: insert/typing.yaml
    case: an arrow key cancels the count
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: an arrow key ends the undo step
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", "1 change; before #2  0 seconds ago"]
  - file: insert/typing.yaml
    case: an arrow key starts a new insert for the dot
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", ""]
  - file: insert/typing.yaml
    case: gI inserts in the first column
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: insert/typing.yaml
    case: gi goes back to the last insert
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", ""]
  - file: mappings/basics.yaml
    case: a half-typed Insert mapping is text
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: mappings/basics.yaml
    case: an abbreviation expands at the end of a word
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: motions/lines.yaml
    case: G goes to the first non-blank
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: startofline
    observed:
      cursor: [2, 1]
  - file: motions/words.yaml
    case: cw leaves the space after the word
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: motions/words.yaml
    case: cw on one letter changes only that
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: operators/change.yaml
    case: A after $ appends to each line
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: operators/change.yaml
    case: A pads lines that do not reach the block
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: operators/change.yaml
    case: C at the last character
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: operators/change.yaml
    case: I passes over lines that do not reach the block
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: operators/change.yaml
    case: a changed block gets the text in every line
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: operators/change.yaml
    case: cc drops the indent without autoindent
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: autoindent
    observed:
      text: ["  x"]
      cursor: [1, 3]
      marks:
        "'": [1, 1]
        .: [1, 3]
        ^: [1, 4]
        "[": [1, 3]
        "]": [1, 4]
  - file: operators/change.yaml
    case: cc drops the indent without autoindent
    targets: [nvim-0.7.2]
    reason: [autoindent, showmode-newline]
    observed:
      output: [""]
      text: ["  x"]
      cursor: [1, 3]
      marks:
        "'": [1, 1]
        .: [1, 3]
        ^: [1, 4]
        "[": [1, 3]
        "]": [1, 4]
  - file: operators/change.yaml
    case: gU makes two letters of a sharp s
    targets: [nvim-0.10.4, nvim-0.12.4, vim-9.1.0948, vim-9.2.0858]
    reason: sharp-s
    observed:
      text: [STRAẞE]
  - file: operators/change.yaml
    case: r with a count and Enter makes one line break
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: operators/change.yaml
    case: s with a count
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: operators/delete.yaml
    case: a delete over a search goes to register 1
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/two                                                               "
        - ""
        - /two                                                          [1/1]
  - file: operators/delete.yaml
    case: a delete that leaves only blanks takes whole lines
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: startofline
    observed:
      cursor: [1, 3]
  - file: operators/delete.yaml
    case: dd in the last line moves up to the first non-blank
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: startofline
    observed:
      cursor: [1, 1]
  - file: operators/increment.yaml
    case: a leading zero means octal
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: nrformats
    observed:
      text: ["008"]
  - file: operators/join-and-shift.yaml
    case: J adds two spaces after a full stop
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: joinspaces
    observed:
      text: [one. two]
      marks:
        "'": [1, 1]
        .: [2, 1]
        "[": [1, 5]
        "]": [1, 9]
  - file: operators/join-and-shift.yaml
    case: a count on a selection shifts that many times
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: startofline
    observed:
      cursor: [1, 1]
  - file: operators/join-and-shift.yaml
    case: a shift passes over empty lines
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: startofline
    observed:
      cursor: [1, 1]
  - file: operators/join-and-shift.yaml
    case: a shift to the left stops at the margin
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: startofline
    observed:
      cursor: [1, 3]
      marks:
        "'": [1, 1]
        .: [1, 1]
        "[": [1, 4]
        "]": [1, 3]
  - file: operators/put.yaml
    case: Y yanks the whole line
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: map-yank
    observed:
      text: [one ttwowo]
      cursor: [1, 8]
      registers:
        "0":
          type: v
          lines: [two]
        '"':
          type: v
          lines: [two]
      marks:
        "'": [1, 1]
        .: [1, 6]
        "[": [1, 6]
        "]": [1, 8]
  - file: operators/put.yaml
    case: a backward yank moves the cursor
    targets: [nvim-0.12.4, vim-9.1.0948, vim-9.2.0858]
    reason: yank-end-mark
    observed:
      marks:
        "'": [1, 1]
        "[": [1, 5]
        "]": [1, 6]
  - file: options/set.yaml
    case: an unknown option stops the rest
    targets: [nvim-0.12.4]
    reason: error-heading
    observed:
      output: ["Error in case.vim:", "line    1:", "E518: Unknown option: nosuch "]
  - file: repeat/macros.yaml
    case: a count plays it several times
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", "", ""]
  - file: repeat/macros.yaml
    case: a recursive macro stops at the last line
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", "", "", ""]
  - file: repeat/macros.yaml
    case: a register plays what was recorded
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", ""]
  - file: search/pattern.yaml
    case: N repeats in the other direction
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/foo                                                               "
        - ""
        - /foo                                                          [1/3]
        - "/foo                                                               "
        - ""
        - /foo                                                          [2/3]
        - "?foo                                                               "
        - ""
        - ?foo                                                          [1/3]
  - file: search/pattern.yaml
    case: a count skips matches
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/foo                                                               "
        - ""
        - /foo                                                          [3/3]
  - file: search/pattern.yaml
    case: a failed search leaves the cursor
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: search-count
    observed:
      output:
        - "/zzz                                                               "
        - ""
        - "E486: Pattern not found: zzz"
  - file: search/pattern.yaml
    case: a failed search leaves the cursor
    targets: [nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/zzz                                                               "
        - ""
        - search hit BOTTOM, continuing at TOP
        - "E486: Pattern not found: zzz"
  - file: search/pattern.yaml
    case: a lazy repeat
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/o.\\{-}o/e                                                         "
        - ""
        - /o.\{-}o/e                                                    [1/5]
  - file: search/pattern.yaml
    case: a line offset is linewise
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output: ["/bar/+0                                                            ", ""]
  - file: search/pattern.yaml
    case: a match across a line break
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/two\\nfoo/e                                                        "
        - ""
        - /two\nfoo/e                                                   [1/1]
  - file: search/pattern.yaml
    case: a search is an exclusive motion
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/two                                                               "
        - ""
        - /two                                                          [1/1]
  - file: search/pattern.yaml
    case: a search is case sensitive
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/Foo                                                               "
        - ""
        - /Foo                                                          [1/1]
  - file: search/pattern.yaml
    case: a second search after a semicolon
    targets: [nvim-0.10.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/bar                                                               "
        - ""
        - /bar                                                          [1/1]
        - "/foo                                                               "
        - ""
        - /foo                                                          [3/3]
  - file: search/pattern.yaml
    case: a second search after a semicolon
    targets: [nvim-0.12.4]
    reason: [second-search, search-count]
    observed:
      output:
        - "/bar                                                               "
        - ""
        - /bar                                                          [1/1]
        - /foo
        - ""
        - /foo
  - file: search/pattern.yaml
    case: a second search after a semicolon
    targets: [vim-9.1.0948, vim-9.2.0858]
    reason: second-search
    observed:
      output: ["/bar ", "", /foo, ""]
  - file: search/pattern.yaml
    case: an empty pattern repeats the last
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/foo                                                               "
        - ""
        - /foo                                                          [1/3]
        - "/foo                                                               "
        - ""
        - /foo                                                          [2/3]
  - file: search/pattern.yaml
    case: an end offset is inclusive
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/foo/e                                                             "
        - ""
        - /foo/e                                                        [1/3]
  - file: search/pattern.yaml
    case: backslash c ignores case
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/\\cfoo                                                             "
        - ""
        - /\cfoo                                                        [4/4]
  - file: search/pattern.yaml
    case: dot repeats a delete up to a match
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/foo                                                               "
        - ""
        - /foo                                                          [1/3]
        - "/foo                                                               "
        - ""
        - /foo                                                          [2/3]
  - file: search/pattern.yaml
    case: n after a backward search goes backward
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: search-count
    observed:
      output:
        - "?foo                                                               "
        - ""
        - ?foo                                                        W [3/3]
        - "?foo                                                               "
        - ""
        - ?foo                                                          [2/3]
  - file: search/pattern.yaml
    case: n after a backward search goes backward
    targets: [nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "?foo                                                               "
        - ""
        - search hit TOP, continuing at BOTTOM
        - ?foo                                                        W [3/3]
        - "?foo                                                               "
        - ""
        - ?foo                                                          [2/3]
  - file: search/pattern.yaml
    case: n keeps the offset
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/foo/e+1                                                           "
        - ""
        - /foo/e+1                                                      [1/3]
        - "/foo/e+1                                                           "
        - ""
        - /foo/e+1                                                      [2/3]
  - file: search/pattern.yaml
    case: n repeats in the same direction
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/foo                                                               "
        - ""
        - /foo                                                          [1/3]
        - "/foo                                                               "
        - ""
        - /foo                                                          [2/3]
        - "/foo                                                               "
        - ""
        - /foo                                                          [3/3]
  - file: search/pattern.yaml
    case: question mark wraps to the last match
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: search-count
    observed:
      output:
        - "?foo                                                               "
        - ""
        - ?foo                                                        W [3/3]
  - file: search/pattern.yaml
    case: question mark wraps to the last match
    targets: [nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "?foo                                                               "
        - ""
        - search hit TOP, continuing at BOTTOM
        - ?foo                                                        W [3/3]
  - file: search/pattern.yaml
    case: slash finds the next match
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/foo                                                               "
        - ""
        - /foo                                                          [1/3]
  - file: search/pattern.yaml
    case: the match can start later than the pattern
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/foo\\zsbar                                                         "
        - ""
        - /foo\zsbar                                                    [1/1]
  - file: search/pattern.yaml
    case: very magic
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/\\v(bar|two)                                                       "
        - ""
        - /\v(bar|two)                                                  [1/2]
  - file: search/pattern.yaml
    case: word edges
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/\\<foo\\>                                                           "
        - ""
        - /\<foo\>                                                      [2/2]
  - file: search/word.yaml
    case: dot repeats a change of the next match
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: search-count
    observed:
      output:
        - "/\\<foo\\>                                                           "
        - ""
        - /\<foo\>                                                      [2/3]
  - file: search/word.yaml
    case: dot repeats a change of the next match
    targets: [nvim-0.7.2]
    reason: [search-count, showmode-newline]
    observed:
      output:
        - "/\\<foo\\>                                                           "
        - ""
        - /\<foo\>                                                      [2/3]
        - ""
        - ""
  - file: search/word.yaml
    case: g star finds a part of a word
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/foo                                                               "
        - ""
        - /foo                                                          [2/4]
  - file: search/word.yaml
    case: gN selects the previous match
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/\\<foo\\>                                                           "
        - ""
        - /\<foo\>                                                      [2/3]
  - file: search/word.yaml
    case: gn selects the next match
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/\\<foo\\>                                                           "
        - ""
        - /\<foo\>                                                      [2/3]
  - file: search/word.yaml
    case: hash inside a word passes over that word
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "?\\<foo\\>                                                           "
        - ""
        - ?\<foo\>                                                      [2/3]
  - file: search/word.yaml
    case: hash searches backward
    targets: [nvim-0.10.4, nvim-0.12.4]
    reason: search-count
    observed:
      output:
        - "?\\<foo\\>                                                           "
        - ""
        - ?\<foo\>                                                    W [3/3]
  - file: search/word.yaml
    case: hash searches backward
    targets: [nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "?\\<foo\\>                                                           "
        - ""
        - search hit TOP, continuing at BOTTOM
        - ?\<foo\>                                                    W [3/3]
  - file: search/word.yaml
    case: star finds the whole word
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/\\<foo\\>                                                           "
        - ""
        - /\<foo\>                                                      [2/3]
  - file: search/word.yaml
    case: star starts from the next keyword
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: search-count
    observed:
      output:
        - "/\\<foo\\>                                                           "
        - ""
        - /\<foo\>                                                      [3/3]
  - file: text-objects/pairs.yaml
    case: changing between empty brackets inserts
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: [""]
  - file: undo/steps.yaml
    case: an insert is one step
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", "1 line less; before #1  0 seconds ago"]
  - file: undo/steps.yaml
    case: u after o goes back to the old line
    targets: [nvim-0.7.2]
    reason: showmode-newline
    observed:
      output: ["", "1 line less; before #1  0 seconds ago"]
  - file: undo/steps.yaml
    case: u brings back the mark of a deleted line
    targets: [nvim-0.10.4, nvim-0.12.4, nvim-0.7.2]
    reason: startofline
    observed:
      marks:
        "'": [1, 2]
        .: [2, 1]
        "[": [1, 1]
        "]": [2, 1]
        a: [2, 2]
