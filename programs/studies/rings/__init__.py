"""The ring-number examples of Masterman (1956)."""
