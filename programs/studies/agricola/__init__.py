"""The sentence of the Latin thesaurus programme (1957)."""
