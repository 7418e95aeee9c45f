"""A language's library, as the machine reads it: tables for the drum, and dictionary reels.

Nothing here sees a text. formats.py gives the formats.
"""
