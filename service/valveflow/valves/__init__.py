"""Catalogues, selection, curves and flow tests. Units are SI, and travel runs from 0 to 1."""
