"""The English side of a library: glosses with their forms, and the synthesis table."""
