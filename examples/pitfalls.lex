# Three classic mistakes, for "lexall grammar lint" to find.
dialect pitfalls

Space         whitespace   / +/
If            keyword      /if/
Name          identifier   /[a-z]+/
While         keyword      "while"
Number        number       /[0-9]+(\.[0-9]+)?/
