# The scripts of Vim's own runtime that the engine may refuse: only those that load Vim9 script.

version: 1
targets: [impl]
differences:
  - file: ../../.cache/runtime-cases.yaml
    case: indent/mf.vim
    targets: [impl]
    reason: It loads a Vim9 script, and the engine runs legacy script alone.
    verdict: unsupported
