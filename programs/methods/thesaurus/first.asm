; The method `first`. With no `choose`, every word keeps the first gloss of its fan.

WORKSPACE = 0
