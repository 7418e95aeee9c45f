"""The search for head codes, which `clru encode` runs. No translation needs it."""
