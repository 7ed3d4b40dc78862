# After "abc", only the end of the run tells which rule wins.
dialect backup

Short  identifier  "abc"
Long   identifier  /(abc)*d/
