"""A batch's options that say how to read its file."""

from valveflow.kinds.items import LIST_FIELDS
from valveflow.kinds.shared.wording.messages import LABELS
from valveflow.tables.options import FILE_OPTIONS, Columns

_TITLES = {name: LABELS.get(name, {}).get("title", name) for name in LIST_FIELDS}
LIST_OPTIONS = FILE_OPTIONS | {"columns": Columns(FILE_OPTIONS["columns"].metadata["description"], _TITLES)}
ONLY_FOR_A_FILE = ("columns", "cells", "plan", "encoding")
"""Those that a JSON batch refuses."""
