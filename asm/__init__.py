"""An assembler and overlay linker for the Ferranti Mark 1."""
