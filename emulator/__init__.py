"""The Ferranti Mark 1: the machine, its devices and its file formats."""
