"""Lattice syntax: groups, closure and anataxis."""
