"""The ways of choosing English words. Each has its assembly beside its reference."""
