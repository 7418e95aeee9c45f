"""A language's library, as the machine reads it: tables for the drum, and dictionary reels.

Nothing here sees a text. docs/programs.md gives the formats.
"""
