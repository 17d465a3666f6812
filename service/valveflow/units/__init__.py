"""The closed table of units, and the reading of numbers and units as people write them."""
