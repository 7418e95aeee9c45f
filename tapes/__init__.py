"""What the machine reads: the thesaurus, its codes, the languages and the text code."""
