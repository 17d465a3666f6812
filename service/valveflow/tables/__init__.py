"""Valve lists and catalogues as files: CSV, xlsx and YAML in, CSV and xlsx out."""
