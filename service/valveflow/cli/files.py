"""What the commands share in writing an output file."""

import os
from collections.abc import Collection, Iterable
from pathlib import Path

from valveflow.cli.errors import UsageError


def format_of(output: Path | None, formats: Collection[str], inputs: Iterable[Path]) -> str:
    """The format that the output's name asks for. An output that would replace one of the inputs is refused."""
    if output is None:
        return "json"
    if (suffix := output.suffix.lower().lstrip(".")) not in formats:
        raise UsageError(f"{output}: end the output's name with {' or '.join(f'.{name}' for name in formats)}.")
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise UsageError(f"{output}: that is one of the inputs. Name another output, so that nothing in it is lost.")
    return suffix


def write(output: Path, chunks: Iterable[bytes]) -> None:
    """Writes the output through a temporary file, so that a failure leaves an existing one whole."""
    partial = output.with_name(f".{output.name}.{os.getpid()}")
    try:
        with partial.open("wb") as file:
            file.writelines(chunks)
        partial.replace(output)
    except OSError as error:
        partial.unlink(missing_ok=True)
        cure = "; if it is open in a spreadsheet, close it" if isinstance(error, PermissionError) else ""
        raise OSError(error.errno, f"{error.strerror}{cure}", str(output)) from None
