"""Intersection of head sets, and then of word lists: the Latin thesaurus programme of 1957."""
