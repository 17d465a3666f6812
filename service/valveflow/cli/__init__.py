"""The `valveflow` command. Each of its commands is a module here, with `add_arguments` and `run`."""

import argparse
import os
import sys
from importlib import import_module

from valveflow import __version__, settings
from valveflow.cli.errors import UsageError

_COMMANDS = {
    "serve": "run the service",
    "size": "size a valve list without a server",
    "compare": "say what changed between two revisions of a valve list",
    "catalog": "print a maker's table as it is read, with notes, as JSON",
    "encoding": "write into a stored catalogue which code page it is in",
    "openapi": "print the OpenAPI contract as YAML",
}


def _parser(wanted: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("valveflow", description="Size and select valves by IEC 60534.")
    parser.add_argument("--version", action="version", version=f"valveflow {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, about in _COMMANDS.items():
        command = commands.add_parser(name, help=about)
        if name == wanted:  # only its module is imported, since the others would slow its start
            module = import_module(f"{__name__}.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def main(argv: list[str] | None = None) -> int:
    """Runs the command that the arguments name, and returns its exit status."""
    argv = sys.argv[1:] if argv is None else argv
    try:
        arguments = _parser(next(iter(argv), None)).parse_args(argv)
        return int(arguments.run(arguments, settings.from_environment()))
    except (settings.SettingsError, UsageError) as error:
        print(error, file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as after `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        print(f"{error.filename or 'valveflow'}: {error.strerror}.", file=sys.stderr)
        return 2
