"""The settings, from the environment, checked at start."""

import math
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

if TYPE_CHECKING:
    from valveflow.valves.catalog import Catalogs

PREFIX = "VALVEFLOW_"
_CGROUP = Path("/sys/fs/cgroup")
_MOST_AUTOMATIC_WORKERS = 8


class SettingsError(Exception):
    """Raised if a setting is faulty. Its message is for whoever starts the service."""


class Settings(NamedTuple):
    """The service's settings. Each comes from the variable of its name in capitals, after VALVEFLOW_."""

    api_keys: tuple[str, ...] = ()
    catalog_dir: Path | None = None
    cors_origins: tuple[str, ...] = ()
    workers: int | None = None
    drain_seconds: float = 2.0
    log_requests: bool = True
    offer_file: Path | None = None

    def __repr__(self) -> str:
        return "Settings(...)"  # keeps the keys out of tracebacks

    def catalogs(self) -> "Catalogs":
        """Loads the built-in catalogues and those in `catalog_dir`. Raises SettingsError if one is faulty."""
        # Imported here, so that a faulty setting or --help need not wait for CoolProp.
        from valveflow.tables.catalogs.files import CatalogError, load_folder
        from valveflow.valves.catalog import Catalogs

        try:
            return load_folder(self.catalog_dir) if self.catalog_dir else Catalogs()
        except CatalogError as error:
            raise SettingsError(f"A catalogue in {PREFIX}CATALOG_DIR is faulty.\n{error}") from None

    def offer(self) -> dict[str, Any] | None:
        """The operator's default offer, if there is one. Raises SettingsError if it is faulty."""
        if self.offer_file is None:
            return None
        from valveflow.kinds.shared.problems import ProblemError
        from valveflow.reports.offer import read_default
        from valveflow.tables.files.text import decode

        try:
            return read_default(decode(self.offer_file.read_bytes()))
        except ProblemError as error:
            faults = "\n".join(f"{fault['pointer']}: {fault['detail']}" for fault in error.errors)
            raise SettingsError(f"The offer in {PREFIX}OFFER_FILE is faulty.\n{faults}") from None


def from_environment(environ: Mapping[str, str] = os.environ) -> Settings:
    """Reads and checks the settings. Raises SettingsError at the first that is faulty or misspelt."""

    def given(name: str) -> str:
        return environ.get(PREFIX + name, "").strip()

    def listed(name: str) -> tuple[str, ...]:
        entries = tuple(entry.strip() for entry in given(name).split(",") if entry.strip())
        require(bool(entries) or not given(name), name, "holds only commas. List the entries, or unset it")
        return entries

    def require(holds: object, name: str, fault: str) -> None:
        if not holds:
            raise SettingsError(f"{PREFIX}{name} {fault}.")

    for name, meant in _misspelt(environ).items():
        raise SettingsError(f"{name} is not a setting. Did you mean {meant}?")
    keys, origins, folder = listed("API_KEYS"), listed("CORS_ORIGINS"), given("CATALOG_DIR")
    workers, drain, log = given("WORKERS"), given("DRAIN_SECONDS"), given("LOG_REQUESTS").lower()
    require(
        all(re.fullmatch(r"[!-~]+", key) for key in keys),
        "API_KEYS",
        "must be ASCII keys without spaces, separated by commas",
    )
    are_origins = all(re.fullmatch(r"\*|https?://[\w.\-\[\]:]+/?", origin, re.A) for origin in origins)
    require(are_origins, "CORS_ORIGINS", "must be origins such as https://erp.example.com, separated by commas, or *")
    require(
        not folder or (os.access(folder, os.R_OK) and Path(folder).is_dir()),
        "CATALOG_DIR",
        f"must be a readable folder, and {folder} is none",
    )
    offer = given("OFFER_FILE")
    is_readable = os.access(offer, os.R_OK) and Path(offer).is_file()
    require(not offer or is_readable, "OFFER_FILE", f"must be a readable file, and {offer} is none")
    require(re.fullmatch(r"([1-9]\d{0,2})?", workers), "WORKERS", "must be a whole number from 1 to 999")
    require(re.fullmatch(r"(\d{1,3}(\.\d+)?)?", drain), "DRAIN_SECONDS", "must be a number of seconds from 0 to 999")
    require(log in ("", "true", "false"), "LOG_REQUESTS", "must be true or false")
    return Settings(
        keys,
        Path(folder) if folder else None,
        tuple(origin.rstrip("/").lower() for origin in origins),
        int(workers) if workers else None,
        float(drain) if drain else Settings().drain_seconds,
        log != "false",
        Path(offer) if offer else None,
    )


def _misspelt(environ: Mapping[str, str]) -> dict[str, str]:
    """The variables that nearly name a setting, each with that setting.

    VALVEFLOW_API_KEY, if ignored, would leave the service open. Other names with the prefix are left alone:
    Kubernetes sets VALVEFLOW_PORT for a service of this name.
    """
    known = [PREFIX + name.upper() for name in Settings._fields]
    near = {
        name: process.extractOne(name, known, scorer=Levenshtein.distance, score_cutoff=2)
        for name in environ
        if name not in known
    }
    return {name: match[0] for name, match in near.items() if match and match[0] not in environ}


def cpu_limit(cgroup: Path = _CGROUP) -> int:
    """The cores that this process may use, within its container's quota."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    for names in (("cpu.max",), ("cpu/cpu.cfs_quota_us", "cpu/cpu.cfs_period_us")):
        try:
            quota, period = map(int, " ".join((cgroup / name).read_text() for name in names).split())
        except (OSError, ValueError):  # no such cgroup version, or "max"
            continue
        if quota > 0:
            return min(cores, math.ceil(quota / period))
    return min(cores, _MOST_AUTOMATIC_WORKERS)
