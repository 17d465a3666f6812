"""Every sentence and label: the TOML files beside this one, and the `words.toml` that any folder may have."""

import tomllib
from collections import defaultdict
from pathlib import Path
from typing import Any

import valveflow


def _load() -> dict[str, dict[str, Any]]:
    tables: dict[str, dict[str, Any]] = defaultdict(dict)
    shared = sorted(Path(__file__).parent.glob("*.toml"), key=lambda path: (path.name != "messages.toml", path.name))
    for path in (*shared, *sorted(Path(valveflow.__file__).parent.rglob("words.toml"))):
        for name, entries in tomllib.loads(path.read_text("utf-8")).items():
            if twice := tables[name].keys() & entries.keys():
                raise ValueError(f"{path} words {twice} a second time")
            tables[name] |= entries
    return tables


_TABLES = _load()
WARNINGS: dict[str, str] = _TABLES["warnings"]
ASSUMPTIONS: dict[str, str] = _TABLES["assumptions"]
REASONS: dict[str, str] = _TABLES["reasons"]
ERRORS: dict[str, str] = _TABLES["errors"]
SEVERITY_OF: dict[str, str] = _TABLES["severities"]
SEVERITIES = ("critical", "warning", "info")
LABELS: dict[str, dict[str, str]] = _TABLES["labels"]
"""What a form or a sheet shows for each field."""
HEADERS: dict[str, list[str]] = _TABLES["headers"]
"""The usual headers of a list's column, by its field."""
CUSTOMER_TERMS: dict[str, str] = _TABLES["on_paper"]
"""What a customer reads in place of a name that is meant for the caller."""


def codes(messages: dict[str, str]) -> list[str]:
    """The public codes of one table of sentences."""
    return list(dict.fromkeys(key.partition(".")[0] for key in messages))
