"""CoolProp's states. Each thread has its own: a shared one gives wrong numbers and no error."""

import threading
from functools import lru_cache
from math import inf
from typing import Any

from CoolProp import CoolProp

# CoolProp reports a state that it cannot find as any of these.
FAILURES = (ValueError, IndexError, RuntimeError)
SOURCE = f"CoolProp {CoolProp.get_global_param_string('version')}"


class _States(threading.local):
    def __init__(self) -> None:
        self.get = lru_cache(maxsize=32)(CoolProp.AbstractState)


_states = _States()


def state_of(backend: str, name: str) -> Any:
    return _states.get(backend, name)


def positive(value: float) -> float:
    """Near the edge of its range a model may answer with NaN or a negative number instead of failing."""
    if not 0 < value < inf:
        raise ValueError(value)
    return value


def viscosity_of(state: Any) -> float | None:
    try:
        return positive(state.viscosity())
    except FAILURES:
        return None
