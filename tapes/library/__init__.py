"""A language's library, as the machine reads it: the records of the drum, and the reels.

Nothing here sees a text. formats.py gives the formats, and each stage lays its own tables.
"""
