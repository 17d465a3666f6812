"""Finds a Cv, a flow or a pressure drop."""

from valveflow.duty.result import Result
from valveflow.duty.solve import solve, warnings_of
from valveflow.findings import Finding
from valveflow.kinds.shared import duty_answers
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty import duty_of
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.reading import Reading


def calculate(phase: str, unknown: str, values: Values, reading: Reading, display: Display) -> Answer:
    """Answers a request for a Cv, a flow or a pressure drop."""
    result = solve(duty_of(phase, unknown, values))
    answer = duty_answers.calculation_figures(result, display)
    return with_remarks(answer, result, warnings_of(result), display, reading)


def with_remarks(answer: Answer, result: Result, warnings: list[Finding], display: Display, reading: Reading) -> Answer:
    """Completes an answer with its warnings and assumptions."""
    answer |= duty_answers.remarks(result, warnings, result.assumptions, display, reading)
    return answer
