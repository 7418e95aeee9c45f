"""The papers' own examples, worked beside their published results."""

# Each names a module of this package that defines `command`.
PAPERS: tuple[str, ...] = (
    "pidgin",
    "rings",
    "agricola",
    "cards",
    "vectors",
)
