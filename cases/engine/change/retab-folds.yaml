cases:
  - name: ':retab leaves folds by indent as the old tab stops measure them'
    text: ['      break;', '    }']
    script: |
      set foldmethod=indent
      retab! 4
      echo foldlevel(1) foldlevel(2) foldclosed(1)
      delete
