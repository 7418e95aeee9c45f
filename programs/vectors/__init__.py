"""Roget vectors, after Prince and Chauché (2008): the nearest equivalent by angle."""
