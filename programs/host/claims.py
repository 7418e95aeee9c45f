"""A released path. The claims are in `programs.studies.claims`."""

from programs.studies.claims import TESTS
from programs.studies.claims.claim import Claim

__all__ = ["TESTS", "Claim"]
