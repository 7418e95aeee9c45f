"""The punched-card procedure of Parker-Rhodes and Wordley (1958), as a Python model."""
