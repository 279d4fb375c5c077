cases:
  - name: J drops the indent and adds a space
    text: ["one", "   two"]
    keys: "J"
  - name: J adds two spaces after a full stop
    text: ["one.", "two"]
    keys: "J"
  - name: J adds no space before a closing parenthesis
    text: ["(one", ")"]
    keys: "J"
  - name: J adds no space after a space
    text: ["one ", "two"]
    keys: "J"
  - name: J with an empty line adds nothing
    text: ["one", "", "two"]
    keys: "J"
  - name: gJ keeps the white space
    text: ["one", "  two"]
    keys: "gJ"
  - name: a shift passes over empty lines
    text: ["one", "", "two"]
    keys: "3>>"
  - name: a count on a selection shifts that many times
    text: ["one"]
    keys: "V2>"
  - name: a shift to the left stops at the margin
    text: ["  one"]
    cursor: [1, 4]
    keys: "<lt><lt>"
  - name: gq joins short lines
    text: ["one", "two", "", "three"]
    keys: "gqip"
  - name: gw keeps the cursor on its word
    text: ["one", "two three"]
    cursor: [2, 5]
    keys: "gwip"
