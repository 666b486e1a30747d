"""The version of this software, printed in every report."""

__version__ = "1.0.0"
