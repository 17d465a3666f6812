"""Each thing that the service does, as dict in, dict out. A refusal is a `ProblemError`."""
