# On a run of digits, each token reads 40 characters ahead and backs up.
dialect backup

Digit  number  /[0-9a-f]/
Hash   number  /[0-9a-f]{40}h/
