"""Synthesis and printing: forms, auxiliaries, capitals and spaces."""
