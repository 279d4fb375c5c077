setup: |
  function Set(...)
    echo call('setqflist', a:000) getqflist({'nr': '$'}).nr getqflist({'nr': 0, 'id': 0, 'idx': 0, 'size': 0, 'title': 0, 'context': 0, 'changedtick': 0})
  endfunction
  let g:items = [{'text': 'j'}, {'filename': 'a', 'lnum': 2, 'text': 'k'}, {'filename': 'b', 'lnum': 1}]
cases:
  - name: the properties of no list
    script: |
      echo getqflist() getqflist({'all': 0}) getloclist(0) getloclist(0, {'all': 0}) getqflist({}) getloclist(9) getloclist(9, {'all': 0})
      echo getqflist(1)
  - name: the fields of an entry
    script: |
      call setqflist([{'bufnr': 1, 'lnum': 1, 'end_lnum': 2, 'col': 3, 'end_col': 4, 'vcol': 1, 'nr': 5, 'type': 'Error', 'module': 'm', 'text': 't'}, {'lnum': 1}, {'valid': 1}, 3, {'bufnr': 99, 'lnum': 1}])
      echo getqflist()
  - name: new, added, replaced and freed
    script: |
      call Set(g:items)
      call Set(g:items, 'a')
      call Set(g:items, 'r')
      call Set([], ' ')
      call Set([], 'f')
      call Set(g:items, 'a')
  - name: setting properties
    script: |
      for what in [{'title': 'T'}, {'items': g:items}, {'idx': '$'}, {'idx': 0}, {'idx': 99}, {'context': [1]}, {'lines': ['a:1:x']}, {}, {'title': 1}, {'items': 1}]
        call Set([], 'a', what)
      endfor
      call Set([], 'r', {'lines': ['x#1'], 'efm': '%f#%l'})
  - name: naming a list
    script: |
      call Set(g:items)
      call Set(g:items)
      for what in [{'nr': 1}, {'nr': 9}, {'id': 1}, {'id': 99}, {'nr': 3}, {'nr': '$'}] | call Set([], 'a', extend(what, {'title': string(what)})) | endfor
      call Set([], ' ', {'nr': 1, 'title': 'after one'})
      echo getqflist({'nr': 1, 'title': 0}) getqflist({'id': 1, 'nr': 0}) getqflist({'id': 99, 'size': 0}) getqflist({'nr': 1, 'idx': 2, 'items': 0})
  - name: wrong arguments
    script: |
      call Set(1)
      call Set([], 1)
      call Set([], 'x')
      call Set([], 'a', 1)
      call Set(g:items, 'a', {})
      echo getqflist({'lines': 1}) setloclist(9, [])
  - name: location lists belong to a window
    script: |
      new
      echo setloclist(2, g:items) g:items->setloclist(0, 'a') getloclist(1, {'title': 0, 'size': 0}) getloclist(2)
      echo setloclist(0, [], 'f') getloclist(0, {'nr': '$'}) getqflist()
