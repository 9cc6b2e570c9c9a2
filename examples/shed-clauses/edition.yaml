# A folder of your own clauses. It has no `edition` of its own, so it lies over the one that it extends.
#   lastro clauses test examples/shed-clauses
format: 1
extends: NBR 8800:2008
