"""The entry point that installations of release 0.1.0 call."""

from programs.cli.main import main

__all__ = ["main"]
