"""Ring numbers: the thesaurus procedure of Masterman (1956)."""
