"""The page of `clru serve`, and of `clru translate --html`. docs/page.md describes it."""
