"""The papers' examples and claims, worked on the machine."""
