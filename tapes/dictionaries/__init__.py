"""Users' dictionaries, which are entered in a library before it meets any text."""
