"""Links, operates and checks jobs on the machine."""
