"""The translation programs, each in assembly beside its reference, and their host."""
