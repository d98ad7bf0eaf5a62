"""Test plans. See docs/plans.md."""

from ied.lab.plans.plan import Plan
from ied.lab.plans.results import Outcome, Result

__all__ = ["Outcome", "Plan", "Result"]
