cases:
  - name: there are no popups, terminals or remote servers
    script: |
      echo [popup_list(), popup_clear(), popup_findinfo(), popup_findpreview(), term_list(), remote_expr('a', 'b')]
      echo [remote_foreground('a'), remote_peek('a'), remote_read('a'), remote_send('a', 'b')]
      echo [server2client('a', 'b')]
      echo [remote_startserver('a')]
  - name: signs can be defined and placed
    script: |
      echo [sign_define('mark'), sign_define([{'name': 'other'}]), sign_place(0, '', 'mark', 1, {'lnum': 1})]
      echo [sign_placelist([{'id': 7, 'name': 'mark', 'buffer': 1, 'lnum': 1}])]
      echo [sign_unplacelist([{'id': 7}]), sign_unplace('*'), sign_undefine()]
  - name: test_option_not_set() checks its name
    script: |
      echo [test_option_not_set('tabstop'), test_option_not_set('nosuch')]
