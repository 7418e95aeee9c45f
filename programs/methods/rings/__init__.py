"""Ring numbers: the thesaurus procedure of Masterman (1956)."""

# The options that name a user's files, and what each file holds.
FILES = {"emend": "Emendations to Roget"}
