# Two mistakes of order, which only the list design shows.
dialect order

Space      whitespace  " "
Less       operator    "<"
LessEqual  operator    "<="
Equal      operator    "="
If         keyword     /if/
Name       identifier  /[a-z]+/
