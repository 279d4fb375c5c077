# Written by `vimparity accept`. Edit the reasons: they are kept.

version: 1
targets: [impl]
differences:
  - file: leftovers/ex.yaml
    case: :@ with :move in a closed fold
    targets: [impl]
    reason: Where `:@` or a typed range moves the cursor to another line, Vim and the engine leave it, or the jump mark, in different columns. The rule is not known.
    observed:
      cursor: [2, 2]
  - file: leftovers/ex.yaml
    case: :@ with a line and :yank
    targets: [impl]
    reason: Where `:@` or a typed range moves the cursor to another line, Vim and the engine leave it, or the jump mark, in different columns. The rule is not known.
    observed:
      cursor: [1, 4]
  - file: leftovers/ex.yaml
    case: :@ with a line and a fold command
    targets: [impl]
    reason: Where `:@` or a typed range moves the cursor to another line, Vim and the engine leave it, or the jump mark, in different columns. The rule is not known.
    observed:
      cursor: [1, 3]
  - file: leftovers/ex.yaml
    case: :buffer after BufEnter has thrown
    targets: [impl]
    reason: After BufEnter throws during `:edit`, Vim's `:buffer` goes back to the first buffer and throws again. The engine stays in the second.
    observed:
      errors: ["E605: Exception not caught: oops"]
      output:
        - "\"one.txt\" \r"
        - '"one.txt" 3L, 25B'
        - 'Error detected while processing case.vim[4]..BufEnter Autocommands for "*"..case.vim[4]..BufEnter Autocommands for "*":'
        - "E605: Exception not caught: oops"
      text: [foo one, "  bar fig", ab foo]
      marks:
        "'": [1, 1]
        "[": [1, 1]
        "]": [3, 1]
  - file: leftovers/ex.yaml
    case: :center with list set
    targets: [impl]
    reason: With 'list' set, Vim measures a Tab as `^I` for this command. The engine measures it by the tab stops.
    observed:
      text: ["\t\t\t\t       a"]
      cursor: [1, 12]
  - file: leftovers/ex.yaml
    case: :filter on the message of :checkpath
    targets: [impl]
    reason: "`:filter` hides some of this command's messages in Vim and not others. The engine sorts this one the other way."
    observed:
      output: [All included files were found]
  - file: leftovers/ex.yaml
    case: :filter on the message of :history
    targets: [impl]
    reason: "`:filter` hides some of this command's messages in Vim and not others. The engine sorts this one the other way."
    observed:
      output: ["Error detected while processing case.vim:", "line    1:", "E486: Pattern not found: \\d\\+"]
  - file: leftovers/ex.yaml
    case: :filter on the message of :redo
    targets: [impl]
    reason: "`:filter` hides some of this command's messages in Vim and not others. The engine sorts this one the other way."
    observed:
      output:
        - Already at newest change
        - "Error detected while processing case.vim:"
        - "line    4:"
        - "E749: Empty buffer"
  - file: leftovers/ex.yaml
    case: :global with :dp and a range that empties the buffer
    targets: [impl]
    reason: When the command of `:global` deletes every line, Vim still runs it once more for a marked line. The engine stops.
    observed:
      errors: []
      output: [" "]
  - file: leftovers/ex.yaml
    case: :global with :dp on the whole buffer
    targets: [impl]
    reason: When the command of `:global` deletes every line, Vim still runs it once more for a marked line. The engine stops.
    observed:
      output: [" "]
  - file: leftovers/ex.yaml
    case: :global with a copy to a searched address
    targets: [impl]
    reason: The engine holds back the count of new lines after the message of a search that wrapped. Vim shows it.
    observed:
      output: ["search hit TOP, continuing at BOTTOM", "search hit TOP, continuing at BOTTOM"]
  - file: leftovers/ex.yaml
    case: :sort n with a lone minus sign
    targets: [impl]
    reason: "`:sort n` in Vim puts an empty line before a lone minus sign. The engine takes both for lines with no number."
    observed:
      text: ["-", ""]
  - file: leftovers/ex.yaml
    case: :stopinsert while a recording goes on
    targets: [impl]
    reason: Vim's recording indicator reaches the redirection here. The engine draws none.
    observed:
      output: []
  - file: leftovers/ex.yaml
    case: :vglobal with :dl on the whole buffer
    targets: [impl]
    reason: When the command of `:global` deletes every line, Vim still runs it once more for a marked line. The engine stops.
    observed:
      output: [$]
  - file: leftovers/ex.yaml
    case: :vglobal with a delete of both lines
    targets: [impl]
    reason: When the command of `:global` deletes every line, Vim still runs it once more for a marked line. The engine stops.
    observed:
      errors: []
      output: []
  - file: leftovers/ex.yaml
    case: :vimgrepadd after :cfdo
    targets: [impl]
    reason: After `:vimgrepadd`, Vim jumps to the first entry of the list here. The engine stays at the current one.
    observed:
      output:
        - "\"one.txt\" \r"
        - '"one.txt" 3L, 25B'
        - "(1 of 4): first"
        - "(1 of 4): first"
        - "\r\"two.txt\" \r"
        - '"two.txt" 2 lines, 8 bytes'
        - "(4 of 4): third"
        - one.txt
        - "(4 of 5) (line deleted): third"
      text: [b]
      cursor: [1, 1]
      marks:
        "'": [1, 1]
        .: [1, 1]
        "[": [1, 1]
        "]": [1, 1]
  - file: leftovers/ex.yaml
    case: :vimgrepadd after :clast
    targets: [impl]
    reason: After `:vimgrepadd`, Vim jumps to the first entry of the list here. The engine stays at the current one.
    observed:
      output:
        - "\"one.txt\" \r"
        - '"one.txt" 3L, 25B'
        - "(1 of 4): first"
        - "\r\"two.txt\" \r"
        - '"two.txt" 2L, 8B'
        - "(4 of 4): third"
        - one.txt
        - "(4 of 7): third"
      text: [two a, b]
      cursor: [1, 1]
      marks:
        "'": [1, 1]
        "[": [1, 1]
        "]": [2, 1]
  - file: leftovers/ex.yaml
    case: an offset in a mark across :smagic
    targets: [impl]
    reason: Vim carries an offset that was set without 'virtualedit' along into the cursor or a mark. The engine drops it.
    observed:
      marks:
        "'": [1, 1]
        .: [1, 1]
        "[": [1, 1]
        "]": [1, 1]
  - file: leftovers/ex.yaml
    case: an offset in the cursor across :folddoopen
    targets: [impl]
    reason: Vim carries an offset that was set without 'virtualedit' along into the cursor or a mark. The engine drops it.
    observed:
      marks:
        "'": [1, 1, 2]
        .: [2, 1]
        "[": [2, 1]
        "]": [2, 1]
  - file: leftovers/ex.yaml
    case: an offset in the cursor across :global
    targets: [impl]
    reason: Vim carries an offset that was set without 'virtualedit' along into the cursor or a mark. The engine drops it.
    observed:
      cursor: [2, 2]
      marks:
        "'": [1, 1, 2]
        .: [2, 2]
        ^: [2, 3]
        "[": [2, 2]
        "]": [2, 3]
  - file: leftovers/ex.yaml
    case: reg_executing() after :@
    targets: [impl]
    reason: After `:@`, the engine still gives the register in `reg_executing()`. Vim gives none.
    observed:
      output: [e]
  - file: leftovers/ex.yaml
    case: shifting a block with list set
    targets: [impl]
    reason: With 'list' set, Vim measures a Tab as `^I` for this command. The engine measures it by the tab stops.
    observed:
      output: [3 lines >ed 1 time, ^I^I  a$]
      text: ["\t\t  a"]
      cursor: [1, 5]
  - file: leftovers/ex.yaml
    case: the jump mark after a typed :join on the last line
    targets: [impl]
    reason: Where `:@` or a typed range moves the cursor to another line, Vim and the engine leave it, or the jump mark, in different columns. The rule is not known.
    observed:
      marks:
        "'": [2, 4]
  - file: leftovers/ex.yaml
    case: typing in the command-line window after a selection
    targets: [impl]
    reason: In the command-line window opened on a selection that `:normal` left, the engine puts the cursor before the last character of `'<,'>`, and Vim after it.
    observed:
      errors: ["E20: Mark not set"]
      output: ["Error detected while processing case.vim:", "line    2:", "E20: Mark not set"]
      registers:
        .:
          type: v
          lines: [d]
        ":":
          type: v
          lines: ["'<,'d>"]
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
    case: = after a brace inside parentheses
    targets: [impl]
    reason: The engine's C indenting differs from Vim's on prose and on unbalanced brackets.
    observed:
      text: ["({)", " a"]
  - file: leftovers/keys.yaml
    case: = on prose after an open brace
    targets: [impl]
    reason: The engine's C indenting differs from Vim's on prose and on unbalanced brackets.
    observed:
      text: ["{.", a, a]
      cursor: [3, 1]
      marks:
        "'": [1, 1]
        "[": [3, 1]
        "]": [3, 1]
        <: [3, 1]
        ">": [3, 1]
  - file: leftovers/keys.yaml
    case: A on a selection after a macro that splits a line
    targets: [impl]
    reason: After `A` or `I` on a characterwise selection, or a repeat of it, Vim can leave the cursor or a mark in another column. The rule is not known.
    observed:
      marks:
        "'": [1, 1]
        .: [3, 1]
        ^: [3, 1]
        "[": [3, 1]
        "]": [3, 1]
        <: [2, 1]
        ">": [3, 2]
  - file: leftovers/keys.yaml
    case: A on a selection of two lines, after a delete
    targets: [impl]
    reason: After `A` or `I` on a characterwise selection, or a repeat of it, Vim can leave the cursor or a mark in another column. The rule is not known.
    observed:
      marks:
        "'": [1, 1]
        .: [1, 3]
        ^: [2, 1]
        "[": [2, 1]
        "]": [2, 1]
        <: [1, 3]
        ">": [2, 1]
  - file: leftovers/keys.yaml
    case: A on a selection of two lines, in a macro
    targets: [impl]
    reason: After `A` or `I` on a characterwise selection, or a repeat of it, Vim can leave the cursor or a mark in another column. The rule is not known.
    observed:
      marks:
        "'": [1, 1]
        .: [1, 2]
        ^: [2, 1]
        "[": [2, 1]
        "]": [2, 1]
        <: [1, 2]
        ">": [2, 1]
  - file: leftovers/keys.yaml
    case: A on a selection that ends in an empty line
    targets: [impl]
    reason: After `A` or `I` on a characterwise selection, or a repeat of it, Vim can leave the cursor or a mark in another column. The rule is not known.
    observed:
      text: ["", x b]
      cursor: [2, 1]
      marks:
        "'": [2, 4]
        .: [2, 1]
        ^: [2, 2]
        "[": [2, 1]
        "]": [2, 2]
        <: [1, 1]
        ">": [2, 2]
  - file: leftovers/keys.yaml
    case: CTRL-L between completions in a macro
    targets: [impl]
    reason: After these sequences of keys in the completion menu, the engine has selected another match than Vim.
    observed:
      output: [Scanning tags., Scanning tags., "", Scanning tags., Scanning tags.]
      text: ["x日\fx日\fxx"]
      cursor: [1, 11]
      registers:
        .:
          type: v
          lines: ["x日\fx"]
        q:
          type: v
          lines: ["ix日\u000e\u000e\f\u000e\u001b"]
      marks:
        "'": [1, 1]
        .: [1, 11]
        ^: [1, 12]
        "[": [1, 6]
        "]": [1, 12]
  - file: leftovers/keys.yaml
    case: CTRL-T during A on a block
    targets: [impl]
    reason: When the cursor is moved or the indent changed during `I` or `A` on a block, Vim and the engine work out differently what to copy to the other lines.
    observed:
      text: ["\tfoo(xb,", "}   x"]
      cursor: [1, 1]
      marks:
        "'": [1, 1]
        .: [2, 1]
        ^: [1, 7]
        "[": [1, 6]
        "]": [2, 6]
        <: [1, 4]
        ">": [2, 1]
  - file: leftovers/keys.yaml
    case: CTRL-T during A on a block in a closed fold
    targets: [impl]
    reason: When the cursor is moved or the indent changed during `I` or `A` on a block, Vim and the engine work out differently what to copy to the other lines.
    observed:
      text: ["\tfoo(b,", "", ""]
      cursor: [1, 2]
      marks:
        "'": [1, 1]
        .: [1, 1]
        ^: [1, 3]
        "[": [1, 3]
        "]": [1, 3]
        <: [1, 1]
        ">": [2, 1]
  - file: leftovers/keys.yaml
    case: CTRL-T during I on a block
    targets: [impl]
    reason: When the cursor is moved or the indent changed during `I` or `A` on a block, Vim and the engine work out differently what to copy to the other lines.
    observed:
      cursor: [2, 2]
      marks:
        "'": [1, 1]
        .: [2, 2]
        ^: [2, 3]
        "[": [2, 1]
        "]": [2, 3]
        <: [2, 3]
        ">": [2, 4]
  - file: leftovers/keys.yaml
    case: CTRL-T past the end of an empty line
    targets: [impl]
    reason: Under 'virtualedit' all, the engine keeps other offsets past the end of the line in the cursor and marks.
    observed:
      cursor: [1, 2]
      marks:
        "'": [2, 1]
        .: [1, 1]
        ^: [1, 2, 1]
        "[": [1, 1, 1]
        "]": [1, 2, 1]
  - file: leftovers/keys.yaml
    case: CTRL-X CTRL-I followed by CTRL-N
    targets: [impl]
    reason: With CTRL-X CTRL-I, Vim offers no word from the line being edited in these texts. The engine completes from it.
    observed:
      output: []
  - file: leftovers/keys.yaml
    case: CTRL-X CTRL-I with a match later in the same line
    targets: [impl]
    reason: With CTRL-X CTRL-I, Vim offers no word from the line being edited in these texts. The engine completes from it.
    observed:
      text: [barbar]
      cursor: [1, 3]
      registers:
        .:
          type: v
          lines: [bar]
      marks:
        "'": [1, 1]
        .: [1, 3]
        ^: [1, 4]
        "[": [1, 1]
        "]": [1, 4]
  - file: leftovers/keys.yaml
    case: CTRL-X CTRL-I with no typed prefix
    targets: [impl]
    reason: With CTRL-X CTRL-I, Vim offers no word from the line being edited in these texts. The engine completes from it.
    observed:
      output: [-- Path pattern completion (^N^P) match 1 of 2]
      text: [oooo bar]
      cursor: [1, 2]
      registers:
        '"':
          type: v
          lines: [f]
        "-":
          type: v
          lines: [f]
        .:
          type: v
          lines: [oo]
      marks:
        "'": [1, 1]
        .: [1, 2]
        ^: [1, 3]
        "[": [1, 1]
        "]": [1, 3]
        <: [1, 1]
        ">": [1, 1]
  - file: leftovers/keys.yaml
    case: Down and Enter in a second completion
    targets: [impl]
    reason: After these sequences of keys in the completion menu, the engine has selected another match than Vim.
    observed:
      text: ["\tbar", xf	xf]
      cursor: [2, 5]
      marks:
        "'": [1, 1]
        .: [2, 5]
        ^: [2, 6]
        "[": [2, 1]
        "]": [2, 6]
  - file: leftovers/keys.yaml
    case: I on a block that starts inside a Tab
    targets: [impl]
    reason: With `I` on a block whose left edge is inside a Tab, Vim does not copy the text to the later lines here. The engine does.
    observed:
      text: [x	a, "    xa", ""]
      marks:
        "'": [1, 2]
        .: [2, 1]
        ^: [1, 2]
        "[": [1, 1]
        "]": [2, 6]
        <: [1, 2]
        ">": [2, 5]
  - file: leftovers/keys.yaml
    case: ModeChanged for a forced motion
    targets: [impl]
    reason: Vim fires ModeChanged once more, for the forced kind of an operator's motion.
    observed:
      output: [event  1 1, event  1 1, event  1 1]
  - file: leftovers/keys.yaml
    case: Right during I on a block
    targets: [impl]
    reason: When the cursor is moved or the indent changed during `I` or `A` on a block, Vim and the engine work out differently what to copy to the other lines.
    observed:
      text: [éx, ax]
      marks:
        "'": [1, 1]
        .: [2, 1]
        ^: [1, 4]
        "[": [1, 3]
        "]": [2, 3]
        <: [1, 1]
        ">": [2, 1]
  - file: leftovers/keys.yaml
    case: Up and a put during A on a block
    targets: [impl]
    reason: When the cursor is moved or the indent changed during `I` or `A` on a block, Vim and the engine work out differently what to copy to the other lines.
    observed:
      cursor: [2, 2]
      marks:
        "'": [1, 1]
        .: [3, 1]
        ^: [2, 1]
        "[": [1, 12]
        "]": [2, 1]
        <: [3, 2]
        ">": [3, 4]
  - file: leftovers/keys.yaml
    case: a count of words too large for a block
    targets: [impl]
    reason: Vim reads the keys after this failing text object otherwise, and ends in Insert mode. The rule is not known.
    observed:
      mode: n
  - file: leftovers/keys.yaml
    case: a counted insert of an empty register
    targets: [impl]
    reason: Where CTRL-R CTRL-O names an empty register in a counted insert, Vim and the engine keep different text in the `.` register.
    observed:
      registers:
        .:
          type: v
          lines: ["\u0012\u000f\""]
  - file: leftovers/keys.yaml
    case: a counted put in a macro after an error
    targets: [impl]
    reason: Vim shows a count of lines again when it redraws in Insert mode. The engine has no redrawing, and repeats or drops such a count at other times.
    observed:
      output: ['E353: Nothing in register "', 25 more lines, "", 25 more lines]
  - file: leftovers/keys.yaml
    case: a delete of a fold through CTRL-O
    targets: [impl]
    reason: Vim shows a count of lines again when it redraws in Insert mode. The engine has no redrawing, and repeats or drops such a count at other times.
    observed:
      output: [4 fewer lines]
  - file: leftovers/keys.yaml
    case: a delete through CTRL-O after o
    targets: [impl]
    reason: Vim shows a count of lines again when it redraws in Insert mode. The engine has no redrawing, and repeats or drops such a count at other times.
    observed:
      output: [3 fewer lines]
  - file: leftovers/keys.yaml
    case: a dollar after an offset, before :s
    targets: [impl]
    reason: Where `$`, `.` or `%` follows a complete address, Vim acts as if the argument began one byte earlier. The engine reads the argument from after the name.
    observed:
      errors: ["E486: Pattern not found: a"]
      output: ["E486: Pattern not found: a"]
      registers:
        /:
          type: v
          lines: [a]
        ":":
          type: v
          lines: [".,.+1$s/a"]
  - file: leftovers/keys.yaml
    case: a dot after an offset, before :<
    targets: [impl]
    reason: Where `$`, `.` or `%` follows a complete address, Vim acts as if the argument began one byte earlier. The engine reads the argument from after the name.
    observed:
      errors: []
      output: []
      cursor: [2, 1]
      marks:
        "'": [1, 1]
        .: [1, 1]
        "[": [1, 1]
        "]": [2, 1]
  - file: leftovers/keys.yaml
    case: a dot after an offset, before :s
    targets: [impl]
    reason: Where `$`, `.` or `%` follows a complete address, Vim acts as if the argument began one byte earlier. The engine reads the argument from after the name.
    observed:
      errors: ["E486: Pattern not found: a"]
      output: ["E486: Pattern not found: a"]
      registers:
        /:
          type: v
          lines: [a]
        ":":
          type: v
          lines: [".,.+1.s/a"]
  - file: leftovers/keys.yaml
    case: a long message from TextYankPost
    targets: [impl]
    reason: Vim shortens this long `:echomsg` to the width of the screen. The engine leaves it whole.
    observed:
      output:
        - "{'regcontents': ['a'], 'visual': v:false, 'inclusive': v:true, 'regname': '', 'regtype': 'v', 'operator': 'd'}   no"
  - file: leftovers/keys.yaml
    case: a percent sign after an offset, before :>
    targets: [impl]
    reason: Where `$`, `.` or `%` follows a complete address, Vim acts as if the argument began one byte earlier. The engine reads the argument from after the name.
    observed:
      errors: []
      output: []
      cursor: [2, 1]
      marks:
        "'": [1, 1]
        .: [1, 1]
        "[": [1, 1]
        "]": [2, 1]
  - file: leftovers/keys.yaml
    case: a percent sign after an offset, before :smagic
    targets: [impl]
    reason: Where `$`, `.` or `%` follows a complete address, Vim acts as if the argument began one byte earlier. The engine reads the argument from after the name.
    observed:
      errors: ["E486: Pattern not found: a"]
      output: ["E486: Pattern not found: a"]
      registers:
        /:
          type: v
          lines: [a]
        ":":
          type: v
          lines: [".,.+1%sm/a//"]
  - file: leftovers/keys.yaml
    case: a percent sign after an offset, in an unmodifiable buffer
    targets: [impl]
    reason: For a range that is invalid in an unmodifiable buffer, Vim gives E16 here. The engine checks 'modifiable' first.
    observed:
      errors: ["E21: Cannot make changes, 'modifiable' is off"]
      output: ["E21: Cannot make changes, 'modifiable' is off"]
  - file: leftovers/keys.yaml
    case: a put over a block far past the end of the line
    targets: [impl]
    reason: Under 'virtualedit' all, the engine keeps other offsets past the end of the line in the cursor and marks.
    observed:
      marks:
        "'": [1, 1]
        .: [2, 1]
        "[": [2, 1]
        "]": [2, 1]
        <: [2, 1]
        ">": [2, 1]
  - file: leftovers/keys.yaml
    case: a put through CTRL-O after a change with a search
    targets: [impl]
    reason: Vim shows a count of lines again when it redraws in Insert mode. The engine has no redrawing, and repeats or drops such a count at other times.
    observed:
      output: ["?a ", "", "search hit TOP, continuing at BOTTOM", event  1 1, 3 more lines, event  1 4]
  - file: leftovers/keys.yaml
    case: a put through CTRL-O in a macro
    targets: [impl]
    reason: Vim shows a count of lines again when it redraws in Insert mode. The engine has no redrawing, and repeats or drops such a count at other times.
    observed:
      output: [3 more lines, ""]
  - file: leftovers/keys.yaml
    case: a second dot after an address, before :s
    targets: [impl]
    reason: Where `$`, `.` or `%` follows a complete address, Vim acts as if the argument began one byte earlier. The engine reads the argument from after the name.
    observed:
      errors: ["E486: Pattern not found: a"]
      output: ["", "E486: Pattern not found: a"]
      registers:
        /:
          type: v
          lines: [a]
        ":":
          type: v
          lines: ["'<,'>.s/a/X/gc"]
        q:
          type: v
          lines: [vld]
  - file: leftovers/keys.yaml
    case: caret CTRL-D in Virtual Replace mode
    targets: [impl]
    reason: In Virtual Replace mode, `^` CTRL-D restores other text in Vim than in the engine.
    observed:
      text: ["\tx"]
  - file: leftovers/keys.yaml
    case: gn forced characterwise after a failed f
    targets: [impl]
    reason: A motion that sets no inclusiveness of its own takes it in Vim from an earlier, failed `f`. The engine carries that over for some motions only.
    observed:
      text: ["fo(b,"]
      registers:
        '"':
          type: v
          lines: [o]
        "-":
          type: v
          lines: [o]
        /:
          type: v
          lines: [o]
      marks:
        "'": [1, 1]
        .: [1, 2]
        ^: [1, 2]
        "[": [1, 2]
        "]": [1, 2]
        <: [1, 2]
        ">": [1, 2]
  - file: leftovers/keys.yaml
    case: go as a motion after a failed f
    targets: [impl]
    reason: A motion that sets no inclusiveness of its own takes it in Vim from an earlier, failed `f`. The engine carries that over for some motions only.
    observed:
      output: [3 fewer lines]
      registers:
        "1":
          type: V
          lines: ["", "", ""]
        '"':
          type: V
          lines: ["", "", ""]
      marks:
        "'": [1, 1]
        .: [1, 1]
        "[": [1, 1]
        "]": [1, 1]
  - file: leftovers/keys.yaml
    case: keyword completion with revins in Virtual Replace mode
    targets: [impl]
    reason: With 'revins', the engine's completion replaces other text than Vim's.
    observed:
      text: ["", f]
      cursor: [2, 1]
      marks:
        "'": [1, 1]
        .: [2, 1]
        ^: [2, 2]
        "[": [2, 1]
        "]": [2, 2]
  - file: leftovers/keys.yaml
    case: line completion with revins
    targets: [impl]
    reason: With 'revins', the engine's completion replaces other text than Vim's.
    observed:
      text: [" a(a(f)"]
  - file: leftovers/keys.yaml
    case: recording an insert before a comment motion
    targets: [impl]
    reason: Vim records its internal no-op key in the register more often around Esc than the engine does.
    observed:
      registers:
        .:
          type: v
          lines: [x]
        q:
          type: v
          lines: ["ix\u001b\udc80\udcfda[*"]
  - file: leftovers/keys.yaml
    case: recording an insert before a paragraph motion
    targets: [impl]
    reason: Vim records its internal no-op key in the register more often around Esc than the engine does.
    observed:
      registers:
        "1":
          type: V
          lines: [x]
        "2":
          type: V
          lines: [x]
        '"':
          type: V
          lines: [x]
        .:
          type: v
          lines: [x]
        q:
          type: v
          lines: ["ix\u001b\udc80\udcfda}dip"]
  - file: leftovers/keys.yaml
    case: repeating A on a characterwise selection
    targets: [impl]
    reason: After `A` or `I` on a characterwise selection, or a repeat of it, Vim can leave the cursor or a mark in another column. The rule is not known.
    observed:
      cursor: [1, 1]
      marks:
        "'": [1, 1]
        ^: [1, 2]
        "[": [1, 2]
        "]": [1, 2]
        <: [1, 1]
        ">": [1, 2]
  - file: leftovers/keys.yaml
    case: repeating I on a selection in an empty line
    targets: [impl]
    reason: After `A` or `I` on a characterwise selection, or a repeat of it, Vim can leave the cursor or a mark in another column. The rule is not known.
    observed:
      marks:
        "'": [1, 1]
        ^: [1, 1]
        "[": [1, 1]
        "]": [1, 1]
        <: [1, 1]
        ">": [1, 1]
  - file: leftovers/keys.yaml
    case: repeating r on a selection to the end of the line
    targets: [impl]
    reason: Repeating `r` on a selection made with `$` starts at the first column in Vim. The engine starts at the cursor.
    observed:
      text: [a x]
      cursor: [1, 3]
      marks:
        "'": [1, 1]
        .: [1, 3]
        "[": [1, 3]
        "]": [1, 3]
        <: [1, 3]
        ">": [1, 4]
  - file: leftovers/keys.yaml
    case: the answer to input() after a failed search
    targets: [impl]
    reason: Vim starts this message in the screen column where an earlier one ended, which shows as spaces in the redirection. The engine has no screen, and knows only part of that rule.
    observed:
      output: ["/[([{] ", "", "search hit BOTTOM, continuing at TOP", "E486: Pattern not found: [([{]", a]
  - file: leftovers/keys.yaml
    case: the answer to input() after an unset mark
    targets: [impl]
    reason: Vim starts this message in the screen column where an earlier one ended, which shows as spaces in the redirection. The engine has no screen, and knows only part of that rule.
    observed:
      output: ["E20: Mark not set", a]
  - file: leftovers/keys.yaml
    case: the count of put lines after a warning
    targets: [impl]
    reason: Vim starts this message in the screen column where an earlier one ended, which shows as spaces in the redirection. The engine has no screen, and knows only part of that rule.
    observed:
      output: [1 line yanked, "", "line    1:W10: Warning: Changing a readonly file", 2 more lines]
  - file: leftovers/keys.yaml
    case: the end mark of == on a multibyte character in a macro
    targets: [impl]
    reason: Vim leaves this mark on another column than the engine. The rule is not known.
    observed:
      marks:
        "'": [1, 1]
        "[": [1, 1]
        "]": [1, 1]
  - file: leftovers/keys.yaml
    case: the end of the selection after gi in Visual mode
    targets: [impl]
    reason: Vim leaves this mark on another column than the engine. The rule is not known.
    observed:
      marks:
        "'": [1, 1]
        .: [1, 1]
        ^: [1, 2]
        "[": [1, 1]
        "]": [1, 2]
        <: [1, 1]
        ">": [1, 1]
  - file: leftovers/keys.yaml
    case: the jump mark after going to a multibyte change
    targets: [impl]
    reason: Vim leaves this mark on another column than the engine. The rule is not known.
    observed:
      marks:
        "'": [1, 1]
        .: [1, 3]
        ^: [1, 5]
        "[": [1, 1]
        "]": [1, 5]
  - file: leftovers/keys.yaml
    case: the language indicator during complete()
    targets: [impl]
    reason: Vim's mode and recording indicators reach the redirection here. The engine draws none, and imitates only some.
    observed:
      output: [-- INSERT --]
  - file: leftovers/keys.yaml
    case: the recording indicator before a confirmed substitution
    targets: [impl]
    reason: Vim's mode and recording indicators reach the redirection here. The engine draws none, and imitates only some.
    observed:
      output: [replace with X (y/n/a/q/l/^E/^Y)?, "", "", replace with X (y/n/a/q/l/^E/^Y)?, "", ""]
  - file: leftovers/keys.yaml
    case: the recording indicator during complete()
    targets: [impl]
    reason: Vim's mode and recording indicators reach the redirection here. The engine draws none, and imitates only some.
    observed:
      output: [-- INSERT --, ""]
  - file: leftovers/keys.yaml
    case: x in a closed fold after an unset mark
    targets: [impl]
    reason: After a jump to an unset mark, Vim's `x` in a closed fold takes one character. The engine takes the fold.
    observed:
      text: [""]
      cursor: [1, 1]
      registers:
        "1":
          type: V
          lines: ["", " bar"]
        '"':
          type: V
          lines: ["", " bar"]
      marks:
        "'": [1, 1]
        .: [2, 1]
        "[": [2, 1]
        "]": [2, 1]
  - file: leftovers/keys.yaml
    case: zy and then Backspace in Select block mode
    targets: [impl]
    reason: The engine fills the unnamed register here, and Vim leaves it unset. The rule is not known.
    observed:
      registers:
        "0":
          type: v
          lines: [" "]
        '"':
          type: "\u00161"
          lines: [" "]
        "-":
          type: "\u00161"
          lines: [" "]
  - file: leftovers/patterns.yaml
    case: atomic item after a group that an earlier start has captured
    targets: [impl]
    reason: Before `\@>`, Vim can keep a group that was captured from an earlier start, which failed. The engine starts each try with no groups.
    observed:
      output: ["['a', '', 'a', '', '', '', '', '', '', '']"]
  - file: leftovers/patterns.yaml
    case: atomic item over a line break, searched backwards
    targets: [impl]
    reason: When a backward search tries `\@>` over a line break from several columns, Vim settles on a later start than the engine. The rule is not known.
    observed:
      output: ["[1, 1]"]
      cursor: [1, 1]
  - file: leftovers/patterns.yaml
    case: counted empty turns of a back-reference in the old engine
    targets: [impl]
    reason: With `\%#=1`, Vim fails a counted repeat whose turns take no text. The engine has one matcher for both settings, which allows them.
    observed:
      output: ["['bb']"]
  - file: leftovers/patterns.yaml
    case: counted empty turns of an optional sequence in the old engine
    targets: [impl]
    reason: With `\%#=1`, Vim fails a counted repeat whose turns take no text. The engine has one matcher for both settings, which allows them.
    observed:
      output: ["['', '', '', '', '', '', '', '', '', ''] ['a', 0, 1]"]
  - file: leftovers/patterns.yaml
    case: ignored marks at the end of a match in the old engine
    targets: [impl]
    reason: With `\%#=1` and `\Z`, Vim ends a match before the marks of its last character. The engine takes them along, as the default engine does.
    observed:
      output: ["['é', 0, 3]"]
  - file: leftovers/patterns.yaml
    case: nested match end in a branch's condition
    targets: [impl]
    reason: Whether Vim keeps a `\ze` from inside a look-around or `\@>` depends on the pattern around it and on the column. The engine knows only part of that rule.
    observed:
      output: ["['a', 1, 2]"]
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
    case: a deferred execute() while an exception is on its way
    targets: [impl]
    reason: "Vim runs the commands of a deferred `execute()` while an exception is under way. The engine runs no command then."
    observed:
      output: ["1", "Vim(defer):E121: Undefined variable: missing"]
  - file: leftovers/statements.yaml
    case: a loop on one line whose lockvar fails inside a catch clause
    targets: [impl]
    reason: "The failed command hides the `:endfor`. Vim passes the `:endtry` that then meets the open loop without an error, and the engine gives E170."
    observed:
      errors: ["E170: Missing :endfor: endtry"]
      output:
        - "Vim(echo):E121: Undefined variable: missing"
        - "Error detected while processing case.vim[14]..case.vim:"
        - "line   11:"
        - "E170: Missing :endfor: endtry"
  - file: leftovers/statements.yaml
    case: a loop on one line whose unlet fails in a later round
    targets: [impl]
    reason: "Whether Vim finds the command after a failed one depends on how that line was first read in the loop. The engine only asks whether any open loop has gone round."
    observed:
      errors:
        - "E684: List index out of range: 0"
        - "E684: List index out of range: 0"
        - "E684: List index out of range: 0"
        - "E684: List index out of range: 0"
        - "E684: List index out of range: 0"
      output:
        - "Error detected while processing case.vim[9]..function F:"
        - "line    3:"
        - "E684: List index out of range: 0"
        - "0"
        - "E684: List index out of range: 0"
        - "E684: List index out of range: 0"
        - "E684: List index out of range: 0"
        - "E684: List index out of range: 0"
        - "0"
  - file: leftovers/statements.yaml
    case: a throw of a List after a silenced uncaught exception
    targets: [impl]
    reason: "Once errors are no longer thrown, Vim gives E730 and still throws the empty String past its own `:catch`. The engine lets that `:catch` take it."
    observed:
      errors: ["E730: Using a List as a String"]
      output:
        - "Error detected while processing case.vim[15]..function G[2]..F[2]..case.vim[15]..function G[2]..F:"
        - "line    2:"
        - "E605: Exception not caught: 42"
        - "0"
        - " Error detected while processing case.vim[15]..function G:"
        - "line    4:"
        - "E730: Using a List as a String"
        - ""
  - file: leftovers/statements.yaml
    case: an endfor that meets an open if on every round
    targets: [impl]
    reason: "In a function, Vim goes round again after an `:endfor` that finds an `:if` open, and gives E171 each time. The engine has read the rest of the line by then, so it gives it once."
    observed:
      errors:
        - "E121: Undefined variable: g:n"
        - "E171: Missing :endif: endfor"
        - "E121: Undefined variable: g:n"
        - "E171: Missing :endif: endfor"
      output:
        - "Error detected while processing case.vim[11]..function F:"
        - "line    4:"
        - "E121: Undefined variable: g:n"
        - "line    5:"
        - "E171: Missing :endif: endfor"
        - "line    4:"
        - "E121: Undefined variable: g:n"
        - "line    5:"
        - "E171: Missing :endif: endfor"
        - "0"
  - file: leftovers/statements.yaml
    case: deferred execute() after a deferred call that failed
    targets: [impl]
    reason: In a `:try`, a deferred `execute()` makes Vim forget for the rest of the calling command that an earlier deferred call failed, so that command finishes before the error is thrown. The engine stops it at once.
    observed:
      output: ["Vim(echo):E684: List index out of range: 9"]
  - file: leftovers/statements.yaml
    case: unlockvar! of a List that holds itself
    targets: [impl]
    reason: "Vim gives E743 for every branch that reaches the limit on depth. The engine stops at the first."
    observed:
      errors: ["E743: Variable nested too deep for (un)lock"]
      output:
        - "Error detected while processing case.vim:"
        - "line    3:"
        - "E743: Variable nested too deep for (un)lock"
