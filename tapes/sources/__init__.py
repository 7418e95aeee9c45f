"""Where lemmas come from, beside a language's own lists: outside data, and users' dictionaries."""
