"""The passage of Masterman (1956), in the syntax of Parker-Rhodes (1956)."""
