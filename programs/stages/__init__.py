"""The stages of a translation. Each has its assembly beside its reference."""
