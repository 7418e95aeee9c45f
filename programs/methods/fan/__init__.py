"""The 1958 procedure entire: heads in, and a word from the whole target vocabulary out."""
