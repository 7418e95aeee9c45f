"""The examples of Prince and Chauché (2008)."""
