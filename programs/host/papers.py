"""A released path. The papers' commands are in `programs.cli.papers`."""

from programs.cli.papers import PAPERS

__all__ = ["PAPERS"]
