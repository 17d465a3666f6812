"""`valveflow compare`: what changed between two revisions of a valve list."""

import argparse
from functools import partial
from pathlib import Path

import orjson

from valveflow.batches.comparison.declaration import SIDE_OF_OPTION, SIDES, ComparisonOptions
from valveflow.batches.comparison.operation import Comparison
from valveflow.cli import files, options, table
from valveflow.cli.errors import UsageError
from valveflow.kinds.shared.json_body import parse_if_json
from valveflow.kinds.shared.problems import ProblemError
from valveflow.reports.spreadsheets import changes
from valveflow.settings import Settings

_FIELDS = options.LIST_COMMAND_FIELDS | {
    name: field for name, field in ComparisonOptions().request_fields.items() if name in SIDE_OF_OPTION
}


def add_arguments(command: argparse.ArgumentParser) -> None:
    """Declares the command's arguments."""
    command.epilog = "Exit status: 0 if the lists were compared, 1 if a line of either failed, 2 if a file is refused."
    command.add_argument("before", type=Path, metavar="BEFORE", help="The earlier list.")
    command.add_argument("after", type=Path, metavar="AFTER", help="The later list.")
    command.add_argument("-o", "--output", type=Path, metavar="OUT", help="A .xlsx or .json file to write.")
    options.add_list_options(command, _FIELDS)


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    """Compares the lists, prints the changes or writes the output, and returns the exit status."""
    paths, output = {side: getattr(arguments, side) for side in SIDES}, arguments.output
    output_format = files.format_of(output, ("xlsx", "json"), [*paths.values(), *options.files_read(arguments)])
    try:
        sources = {side: parse_if_json(path.read_bytes()) for side, path in paths.items()}
        setup = partial(options.setup_of, arguments, settings=settings)
        answer = Comparison(sources, options.given(arguments, _FIELDS), setup).answer()
    except ProblemError as error:
        raise UsageError("\n".join(table.fault("compare", fault) for fault in error.errors)) from None
    if output:
        files.write(output, [changes.write(answer) if output_format == "xlsx" else orjson.dumps(answer)])
    else:
        rows = [
            [f"{cell:+,.2f}" if isinstance(cell, float) else str(cell) for cell in row]
            for row in changes.rows_of(answer)
        ]
        print(*table.aligned(changes.HEADERS, [list(map(table.plain, row)) for row in rows]), "", sep="\n")
    print(table.plain(changes.summary_of(answer)))
    return 1 if answer["failed"] else 0
