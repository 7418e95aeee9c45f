"""Roget vectors, after Prince and Chauché (2008): the nearest equivalent by angle."""

# The options that name a user's files, and what each file holds.
FILES = {
    "source_thesaurus": "A thesaurus of the source language",
    "concept_map": "Its concepts' heads in Roget",
}
