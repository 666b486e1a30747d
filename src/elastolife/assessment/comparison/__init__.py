"""Vendors side by side: which tests are alike, who is ahead, and whether the lead is more than noise."""

from elastolife.assessment.comparison.comparing import assessments_of, compare, standings_of
from elastolife.assessment.comparison.result import Comparison, Heading

__all__ = ["Comparison", "Heading", "assessments_of", "compare", "standings_of"]
