"""The grammar of a language, as the tables that the lattice program reads."""
