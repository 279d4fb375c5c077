cases:
  - name: printf() prints a Float to any precision
    script: |
      echo printf('%.120e', 1.0e-300)
      echo printf('%.110f %.0f %.1e', 0.1, 2.5, 9.95)
  - name: printf() pads and signs integers
    script: |
      echo printf('%d|%5d|%-5d|%05d|%+d|% d|%.3d|%8.3d|%08.3d|%+05d|%.0d|%i', 1, 2, 3, -4, 5, 6, 7, -8, 9, 10, 0, '12')
      echo printf('%d %d %ld %lld %hd %u', v:numbermax, v:numbermin, 1, 2, 70000, -1)
  - name: printf() in other bases
    script: |
      echo printf('%x %X %#x %#X %o %#o %b %#b %#B %08b %#06x %#x %#o', 255, 255, 255, 255, 8, 8, 5, 5, 5, 5, 26, 0, 0)
      echo printf('%x %o %b %hx %#.4o %D %U %O', -1, -1, -2, -1, 8, 1, 2, 8)
  - name: printf() of Strings counts bytes or cells
    script: |
      echo printf('%s|%5s|%-5s|%.2s|%05s|%5s|%5S|%.3S|%-4.1S|', 'a', 'b', 'c', 'def', 'g', '日', '日', '日本', '日')
      echo printf('%s %s %s %s %s %s', 1.5, [1, 'a'], {'a': 1}, v:null, 0z01, function('tr'))
  - name: printf() takes widths from its arguments
    script: |
      echo printf('%*d|%-*d|%*d|%.*f|%*.*s|%.*s|', 4, 1, 4, 2, -4, 3, 2, 1.005, 5, 2, 'abc', -1, 'abc')
  - name: printf() of Floats
    script: |
      echo printf('%f %.0f %.0f %.2f %10.1f %-8.1f| %+f %010.2f %f', 1.5, 0.5, 1.5, 2.675, 3.14, 3.14, 1, -1.5, 1.0e22)
      echo printf('%e %E %.0e %.2e %g %G %g %g %.3g %g', 1234.5, 0.00012, 25.0, 1.0e100, 1.0, 1.0e-10, 1.0e7, 0.001, 1.0, -0.0)
      echo printf('%f %F %+f %05f %e %G %f %5f', 1.0 / 0, 1.0 / 0, 1.0 / 0, -1.0 / 0, 0.0 / 0, 0.0 / 0, 1.0e308, 0.0 / 0)
  - name: printf() of characters and of odd items
    script: |
      echo [printf('%c%c|%3c|%-3c|', 65, 321, 66, 67), printf('%%|%5%|%y|%'), printf("a%cb", 0), printf('')]
      echo [printf(12), 'x'->printf('%s'), 1->printf('%d%d', 2)]
  - name: printf() gives nothing after an error
    script: |
      echo [printf('%d'), printf('%d', 1, 2), printf('%d', 1.5), printf('%f', '1'), printf('%c', []), printf([])]
      echo [printf('%s %s')]
  - name: printf() goes on after a silenced error
    script: |
      silent! let text = printf('%d %s %d', [], 'a')
      silent! let other = printf('%s')
      echo [text, other]
