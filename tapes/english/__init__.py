"""The English side of a library: glosses with their forms and their heads."""
