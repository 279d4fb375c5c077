requires: /usr/share/vim-scripts/AlignPlugin
runtimepath: /usr/share/vim-scripts/AlignPlugin
setup: runtime! plugin/Align*.vim plugin/cecutil.vim
cases:
  - name: ':Align on one and on several separators'
    text: ['a = 1', 'long_name = 22 # c', 'é=3 # note', '', 'x,yy,zzz', 'xxxx,y,z']
    script: |
      1,3Align = #
      5,6Align ,
  - name: ':AlignCtrl chooses the justification, padding and lines'
    text: ['a|bb|ccc', 'dddd|e|f', 'skip|this', '  g|h|iiii']
    script: |
      AlignCtrl rcp2P0I \|
      AlignCtrl v skip
      %Align |
      AlignCtrl
      AlignPush
      AlignCtrl default
      AlignPop
  - name: the mappings for assignments, commas and tables
    text: ['x = 1;', 'yyy += 2;', 'zz == 3;', '', 'a,b,c', 'ddd,ee,f', '', 'one two', 'three four']
    keys: 'Vjj\t=5GVj\t,8GVj\tsp'
  - name: the mappings for declarations and comments
    text: ['int a; /* first */', 'static char *name = "x"; /* second */', 'float f[3];']
    keys: 'VG\adecggVG\acom'
