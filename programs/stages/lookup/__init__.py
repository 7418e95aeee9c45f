"""Dictionary lookup: chunks, collation and the removal of puns."""
