"""`life_distribution`: one distribution of failure times, whose scale follows the stress laws."""

from elastolife.assessment.methods.life_distribution.fitting import fit

__all__ = ["fit"]
