# Written by `vimparity accept`. Edit the reasons: they are kept.

version: 1
targets: [nvim-0.7.2]
differences:
  - file: found/commands.yaml
    case: "'cpoptions' takes the flag /"
    targets: [nvim-0.7.2]
    reason: Neovim has dropped this flag of 'cpoptions'.
    observed:
      errors: ["E539: Illegal character </>: cpoptions+=/"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E539: Illegal character </>: cpoptions+=/"
  - file: found/commands.yaml
    case: :Print is :print
    targets: [nvim-0.7.2]
    reason: Neovim has no `:Print`.
    observed:
      errors: ["E492: Not an editor command: P"]
      output: ["Error detected while processing case.vim:", "line    1:", "E492: Not an editor command: P"]
  - file: found/commands.yaml
    case: :defer calls when the function ends
    targets: [nvim-0.7.2]
    reason: This Neovim has no `:defer`.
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
    reason: Where the pattern is left out, this Neovim names the empty pattern and not the last one.
    observed:
      output: ["Pattern not found: "]
  - file: found/commands.yaml
    case: :print in an empty buffer
    targets: [nvim-0.7.2]
    reason: This Neovim begins the text of the error in lower case.
    observed:
      errors: ["E749: empty buffer"]
      output: ["Error detected while processing case.vim:", "line    1:", "E749: empty buffer"]
  - file: found/commands.yaml
    case: :print moves to the first non-blank
    targets: [nvim-0.7.2]
    reason: Neovim has 'startofline' off by default.
    observed:
      cursor: [1, 1]
  - file: found/commands.yaml
    case: :put of an expression leaves the expression register alone
    targets: [nvim-0.7.2]
    reason: Neovim keeps the expression of `:put =` in the register `=`; Vim does not.
    observed:
      registers:
        =:
          type: v
          lines: ["'x'"]
  - file: found/expressions.yaml
    case: a Float that is no number, or endless, is echoed as a word
    targets: [nvim-0.7.2]
    reason: Neovim writes these Floats as calls of `str2float()`, which can be read back.
    observed:
      output: [str2float('nan') str2float('inf') -str2float('inf')]
  - file: found/expressions.yaml
    case: a minus applies after a method call
    targets: [nvim-0.7.2]
    reason: Neovim applies the sign before the method call, and Vim after it.
    observed:
      errors: ["E745: Using a List as a Number"]
      output: ["Error detected while processing case.vim:", "line    1:", "E745: Using a List as a Number"]
  - file: found/expressions.yaml
    case: an interpolated String
    targets: [nvim-0.7.2]
    reason: This Neovim has no interpolated Strings.
    observed:
      errors: ["E15: Invalid expression: $'a{1}b{{}}'"]
      output: ["Error detected while processing case.vim:", "line    1:", "E15: Invalid expression: $'a{1}b{{}}'"]
  - file: found/expressions.yaml
    case: expandcmd() of % in a buffer with no name
    targets: [nvim-0.7.2]
    reason: This Neovim reports the error of the expansion; Vim leaves the text as it is in silence.
    observed:
      errors: ["E499: Empty file name for '%' or '#', only works with \":p:h\""]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E499: Empty file name for '%' or '#', only works with \":p:h\""
        - "%"
  - file: found/expressions.yaml
    case: items() of a List
    targets: [nvim-0.7.2]
    reason: In this Neovim `items()` takes only a Dictionary.
    observed:
      errors: ["E715: Dictionary required"]
      output: ["Error detected while processing case.vim:", "line    1:", "E715: Dictionary required", "0"]
  - file: found/expressions.yaml
    case: json_decode() takes a Number as a key
    targets: [nvim-0.7.2]
    reason: Neovim's JSON parser is strict, and takes only Strings as keys.
    observed:
      errors: ["E474: Expected string key: : 1}", "E474: Failed to parse {1: 1}"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E474: Expected string key: : 1}"
        - "E474: Failed to parse {1: 1}"
        - "0"
  - file: found/expressions.yaml
    case: map() and filter() of a String
    targets: [nvim-0.7.2]
    reason: In this Neovim these functions do not take a String.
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
    reason: In this Neovim these functions do not take a String.
    observed:
      errors: ["E897: List or Blob required"]
      output: ["Error detected while processing case.vim:", "line    1:", "E897: List or Blob required", "0"]
  - file: found/expressions.yaml
    case: str2float() with quotes between the digits
    targets: [nvim-0.7.2]
    reason: In this Neovim `str2float()` has no second argument.
    observed:
      errors: ["E118: Too many arguments for function: str2float"]
      output:
        - "Error detected while processing case.vim:"
        - "line    1:"
        - "E118: Too many arguments for function: str2float"
  - file: found/expressions.yaml
    case: string() of a Dictionary that holds itself
    targets: [nvim-0.7.2]
    reason: Neovim refuses to write a container that holds itself; Vim writes `{...}`.
    observed:
      eval: ["throws E724: unable to correctly dump variable with self-referencing container"]
  - file: found/expressions.yaml
    case: the falsy operator
    targets: [nvim-0.7.2]
    reason: This Neovim has no `??` operator.
    observed:
      errors: ["E15: Invalid expression: ? 1"]
      output: ["Error detected while processing case.vim:", "line    1:", "E15: Invalid expression: ? 1"]
  - file: found/expressions.yaml
    case: the message of a failed assert_true()
    targets: [nvim-0.7.2]
    reason: This Neovim puts no quotes around the expected value.
    observed:
      output: ["1 ['case.vim line 1: Expected True but got v:false']"]
  - file: found/keys.yaml
    case: G goes to the first non-blank
    targets: [nvim-0.7.2]
    reason: Neovim has 'startofline' off by default.
    observed:
      cursor: [1, 2]
      marks:
        "'": [1, 1]
  - file: found/keys.yaml
    case: Q starts Ex mode, where a command runs without a colon
    targets: [nvim-0.7.2]
    reason: In Neovim `Q` repeats the last recorded register, and only `gQ` starts Ex mode.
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
    targets: [nvim-0.7.2]
    reason: Neovim has 'startofline' off by default.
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
    reason: This Neovim begins the text of the error in lower case.
    observed:
      errors: ["E664: changelist is empty"]
      output: ["E664: changelist is empty"]
  - file: found/keys.yaml
    case: r with a Tab, and what it leaves in the register and the marks
    targets: [nvim-0.7.2]
    reason: Neovim has 'smarttab' on by default, with which `r<Tab>` goes through Insert mode.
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
    targets: [nvim-0.7.2]
    reason: After undoing the empty change that a failed put leaves, this Neovim sets the change marks a line past the end.
    observed:
      marks:
        "'": [1, 1]
        .: [2, 1]
        "[": [1, 1]
        "]": [2, 1]
