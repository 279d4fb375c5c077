cases:
  - name: strftime() has each conversion
    script: |
      for time in [0, 951782400, 1704067199, -86400, 99999999999]
        echo strftime('%a %A %b %B %c|%C %d %D %e %F %g %G %h %H %I %j %k %l %m %M %p %P %r %R %s %S %T %u %U %V %w %W %x %X %y %Y %z %Z %%', time)
      endfor
  - name: strftime() takes flags and widths
    script: |
      echo [strftime('%-d|%_m|%^a|%#b|%#p|%10Y|%_5d|%010B|%Ey|%Od|%Q|%', 3456000), strftime('', 0)]
      echo [strftime(repeat('%c', 20), 0), strftime('%Y', v:numbermax), strftime('%Y', [])]
  - name: "$TZ sets the zone"
    script: |
      for zone in ['EST5EDT,M3.2.0,M11.1.0', '<+0530>-5:30', 'AEST-10AEDT,M10.1.0,M4.1.0/3']
        let $TZ = zone
        echo [strftime('%F %T %z %Z', 1700000000), strftime('%F %T %z %Z', 1690000000)]
        echo [strptime('%F %T', '2023-07-01 12:00:00')]
      endfor
  - name: strptime() reads what strftime() writes
    script: |
      echo [strptime('%Y-%m-%d %H:%M:%S', '2020-02-29 13:14:15'), strptime('%d %b %y %I%p', '1 march 99 12am')]
      echo [strptime('%c', 'Thu Jan  1 00:00:09 1970'), strptime('%Y %j', '2021 60'), strptime('%s', '77')]
      echo [strptime('%Y%m%d', '20200102 rest'), strptime('%Y', '2000')]
      echo [strptime('%Y-%m', '2020-13'), strptime('%Y', 'x'), strptime('%Y', [])]
  - name: reltime() measures and subtracts
    script: |
      let start = reltime()
      sleep 20m
      echo [reltimefloat(reltime(start)) >= 0.02, abs(localtime() - start[0]) < 60, reltime([1, 5], [3, 2])]
      echo [reltimestr([1, 5]), reltimefloat([2, 500000]), abs(strftime('%s') - localtime()) < 60]
      echo [reltime([1]), reltime(1, 2), reltimestr(1), reltimefloat([]), reltime([[], 1], [1, 1])]
