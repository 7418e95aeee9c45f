"""Small assembly programs that `clru claims` times: symbols for sets of heads, and the search."""
