"""The languages that clru ships: the code that `--from` takes, and the folder here."""

LANGUAGES = {"la": "latin", "it": "italian", "fr": "french"}
