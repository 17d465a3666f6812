"""Valve sizing and selection by IEC 60534."""

__version__ = "1.0.0"
