"""A released path. The methods are listed in `programs.methods.method`."""

from programs.methods.method import MODULES, Method, Step, method_named

__all__ = ["MODULES", "Method", "Step", "method_named"]
