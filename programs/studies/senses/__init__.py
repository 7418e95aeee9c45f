"""How well the methods choose between the senses of a word."""
