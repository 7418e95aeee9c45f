"""A released path. The command line is in `programs.cli`."""
