"""Vendors side by side: which tests are alike, who is ahead, and whether the lead is more than noise."""

from elastolife.comparison.compared import Compared, compare
from elastolife.comparison.result import Comparison, Heading

__all__ = ["Compared", "Comparison", "Heading", "compare"]
