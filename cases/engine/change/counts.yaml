cases:
  - name: the count of put lines after an error
    help:
      - v_ap
      - "`"
      - count
    text:
      - ""
      - ""
      - ""
      - " bar"
    keys: vapy`a2vp
