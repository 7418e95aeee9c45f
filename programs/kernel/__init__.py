"""What every stage shares: the resident routines, the master routine and the drum map."""
