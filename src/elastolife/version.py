"""The version of this software, printed in every report."""

__version__ = "1.1.0"
