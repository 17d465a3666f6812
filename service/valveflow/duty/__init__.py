"""One duty: fill in properties and defaults, solve, diagnose. Units are SI, and travel runs from 0 to 1."""
