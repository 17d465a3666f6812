"""Finds the Cv or the flow of a valve in its line."""

from valveflow.duty.circuit import settled
from valveflow.duty.solve import solve, warnings_of
from valveflow.kinds.shared import duty_answers, line_answers
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty import duty_of
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.system.request import unknown_of


def in_system(phase: str, values: Values, reading: Reading, display: Display) -> Answer:
    """The Cv for a flow, or the flow through a valve, at the pressures that the line leaves it."""
    result = solve(settled(duty_of(phase, unknown_of(values), values)))
    assert result.duty.line
    answer = duty_answers.calculation_figures(result, display)
    answer["system"] = line_answers.system(result.duty.line, display)
    return answer | duty_answers.remarks(result, warnings_of(result), result.assumptions, display, reading)
