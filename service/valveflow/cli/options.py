"""The command line's options, which follow from the batch's and the catalogue's own."""

import argparse
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from valveflow.batches.batch import Setup
from valveflow.batches.request import BATCH_ONLY_OPTIONS, JSON_OPTIONS
from valveflow.kinds.items import CHOICES
from valveflow.kinds.selection.request import CRITERIA
from valveflow.kinds.shared.common import ANSWER_UNITS, READING, Fields
from valveflow.kinds.shared.fields import Choice, Flag, Items
from valveflow.kinds.shared.json_body import marking_repeats
from valveflow.settings import Settings
from valveflow.tables.catalogs.upload import Upload
from valveflow.tables.files.text import decode

# The options that name a catalogue by its id or by its file, and the part of a form that such a file is.
_CATALOGS = {"catalog": "catalog_file", "actuator_catalog": "actuator_file"}
LIST_COMMAND_FIELDS: Fields = {
    **{name: field for name, field in CRITERIA.items() if name not in _CATALOGS and not isinstance(field, Items)},
    "phase": CHOICES["phase"],
    **READING,
    "unit_system": ANSWER_UNITS["unit_system"],
    **BATCH_ONLY_OPTIONS,
}


class _Once(argparse.Action):
    """Stores a flag's value, and refuses a second one, which argparse would accept silently."""

    def __call__(
        self, parser: argparse.ArgumentParser, found: argparse.Namespace, value: Any, flag: Any = None
    ) -> None:
        if getattr(found, self.dest) is not None:
            parser.error(f"{flag} is given twice")
        setattr(found, self.dest, value)


def flag_of(name: str) -> str:
    """The flag that sets an option, such as --unit-system."""
    return f"--{name.replace('_', '-')}"


def _assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name.strip() and equals):
        raise argparse.ArgumentTypeError("write it as FIELD=VALUE, such as fluid=water")
    return name.strip(), value


def add_fields(command: argparse.ArgumentParser, fields: Fields) -> None:
    """Adds a flag for each of these fields."""
    for name, field in fields.items():
        about = field.metadata["description"].replace("%", "%%")
        if isinstance(field, Flag) and name in BATCH_ONLY_OPTIONS:
            command.add_argument(flag_of(name), action="store_const", const="true", help=about)
        elif name.endswith(JSON_OPTIONS):
            command.add_argument(flag_of(name), action=_Once, metavar="FILE", help=about)
        else:
            choices = field.choices if isinstance(field, Choice) and not isinstance(field, Flag) else ()
            metavar = "|".join(choices) if 0 < len(choices) < 5 else "VALUE"
            command.add_argument(flag_of(name), action=_Once, metavar=metavar, help=about)


def add_list_options(command: argparse.ArgumentParser, fields: Fields) -> None:
    """Adds the options of a command that sizes lists."""
    repeated = partial(command.add_argument, action="append", default=[])
    repeated("--catalog", metavar="ID|FILE", help="Select valves from this catalogue. It may be repeated.")
    repeated("--actuator-catalog", metavar="ID|FILE", help="Select actuators from this one. It may be repeated.")
    repeated("--set", type=_assignment, metavar="FIELD=VALUE", help="Any field, for the lines that leave it blank.")
    about = "A PNG or JPEG for the quotation's letterhead."
    command.add_argument("--logo", type=Path, action=_Once, metavar="FILE", help=about)
    add_fields(command, fields)


def given(arguments: argparse.Namespace, fields: Fields) -> dict[str, Any]:
    """The options as a query would have them."""
    pairs = [(name, value) for name in fields if (value := getattr(arguments, name)) is not None]
    pairs = [(name, _json_text(value) if name.endswith(JSON_OPTIONS) else value) for name, value in pairs]
    return marking_repeats([*pairs, *getattr(arguments, "set", ())])


def _json_text(value: str) -> str:
    return value if value.lstrip().startswith("{") else decode(Path(value).read_bytes())


def files_read(arguments: argparse.Namespace) -> list[Path]:
    """The files that the options name, which an output must not replace."""
    named = [value for name, value in vars(arguments).items() if name.endswith(JSON_OPTIONS) or name == "logo"]
    named += [value for name in _CATALOGS for value in getattr(arguments, name)]
    return [Path(name) for name in filter(None, named) if not str(name).lstrip().startswith("{")]


def setup_of(arguments: argparse.Namespace, options: Mapping[str, Any], settings: Settings) -> Setup:
    """Reads the catalogue files, the logo and the offer that the command names."""
    catalogs, options = settings.catalogs(), dict(options)
    uploads = {"logo": [Upload(arguments.logo.name, arguments.logo.read_bytes())]} if arguments.logo else {}
    for option, part in _CATALOGS.items():
        ids = [options[option]] if option in options else []
        for named in map(Path, getattr(arguments, option)):
            if str(named).casefold() not in catalogs.by_id and (named.suffix or named.is_file()):
                uploads.setdefault(part, []).append(Upload(named.name, named.read_bytes()))
            else:
                ids.append(str(named))
        options |= {option: ",".join(ids)} if ids else {}
    return Setup(options, catalogs, uploads, settings.offer())
