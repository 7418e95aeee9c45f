"""Encoded-thesaurus intersection: the choice of each English word."""
