"""`valveflow size`: a valve list, sized without a server."""

import argparse
import sys
from itertools import chain
from pathlib import Path

from tqdm import tqdm

from valveflow.batches import output as batch_output
from valveflow.batches.batch import Batch
from valveflow.cli import files, options, table
from valveflow.cli.errors import UsageError
from valveflow.kinds.shared.json_body import parse_if_json
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.problems import ProblemError
from valveflow.settings import Settings


def add_arguments(command: argparse.ArgumentParser) -> None:
    """Declares the command's arguments."""
    command.epilog = "Exit status: 0 if all is well, 1 if a line failed or no valve fits it, 2 if a file is refused."
    command.add_argument("list", type=Path, metavar="LIST", help="A workbook, or a CSV, PDF, HTML or JSON file.")
    command.add_argument("-o", "--output", type=Path, metavar="OUT", help="A .xlsx, .pdf, .csv or .json file to write.")
    options.add_list_options(command, options.LIST_COMMAND_FIELDS)


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    """Sizes a valve list, prints a table or writes the output, and returns the exit status."""
    source, output = arguments.list, arguments.output
    output_format = files.format_of(output, batch_output.FORMATS, [source, *options.files_read(arguments)])
    rows: list[table.Row] = []
    faults: list[list[str]] = []
    asked: set[int] = set()
    try:
        setup = options.setup_of(arguments, options.given(arguments, options.LIST_COMMAND_FIELDS), settings)
        batch = Batch(parse_if_json(source.read_bytes()), setup)
        batch.is_brief |= not output  # the table shows only the selected valve
        with tqdm(total=len(batch.items), unit=" lines", disable=None, leave=False) as bar:

            def watch(line: Answer) -> None:
                bar.update()
                rows.append(table.row_of(line, batch.items[line["index"]].solve))
                faults.append(table.faults_of(str(source), line, asked))

            answer = batch_output.write(batch, output_format, watch=watch)
    except ProblemError as error:
        raise UsageError("\n".join(table.fault(str(source), fault) for fault in error.errors)) from None
    remarks = table.remarks_on(answer.head)
    if output:
        files.write(output, answer.chunks)
    else:
        print(*table.lines_of(rows), *([""] if remarks else []), *remarks, sep="\n", flush=True)
    failed = answer.summary["failed"] + answer.summary["no_valve"]
    closing = _closing_line(len(rows), failed, answer.summary["needs_attention"], output)
    print(*(remarks if output else []), *chain.from_iterable(faults), closing, sep="\n", file=sys.stderr)
    return 1 if failed else 0


def _closing_line(total: int, failed: int, doubtful: int, output: Path | None) -> str:
    parts = [f"{total - failed} of {total} lines sized"]
    if doubtful:
        parts.append(f"{doubtful} need{'s' * (doubtful == 1)} attention")
    if output:
        parts.append(f"wrote {output}")
    return "; ".join(parts) + "."
