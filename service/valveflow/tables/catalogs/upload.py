"""A catalogue that the caller brings as a file. Nothing of it is stored."""

from collections.abc import Collection, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from valveflow.kinds.reference import operation as reference
from valveflow.kinds.shared.base import is_blank
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.problems import ProblemError, problem
from valveflow.kinds.shared.reading import Origin
from valveflow.kinds.shared.valve_fields import MOST_CATALOGS
from valveflow.tables.catalogs.options import BATCH_CATALOG_OPTIONS, TABLE_SETTINGS, BatchCatalogOptions, CatalogOptions
from valveflow.valves.catalog import Catalog, Catalogs

if TYPE_CHECKING:
    from valveflow.tables.catalogs.reading import Content

_OPTIONS, _BATCH_OPTIONS = CatalogOptions(), BatchCatalogOptions()
# Each part of a form, with the option that names such catalogues, and what they must hold.
_PARTS = {"catalog_file": ("catalog", "valves"), "actuator_file": ("actuator_catalog", "actuators")}
_OF_THE_ONE_FILE = ("catalog_columns", "catalog_cells", "catalog_plan")


class Upload(NamedTuple):
    """A file as it was sent."""

    name: str
    data: bytes


def _read(upload: Upload, options: dict[str, Any], taken: Collection[str] = ()) -> "tuple[Catalog, Content]":
    from valveflow.tables.catalogs import reading  # few requests bring a file, so the others do not wait for it

    values, _ = _OPTIONS.read(options, Origin(Catalogs()))
    return reading.read(upload.data, upload.name, values, taken=taken)


def describe(upload: Upload, options: dict[str, Any]) -> Answer:
    """The catalogue as the service would list it, with the account of how it was read."""
    catalog, content = _read(upload, options)
    answer = reference.catalog(Catalogs([catalog]), catalog.id) | {
        "sha256": catalog.sha256,
        "notes": list(catalog.notes),
    }
    kv = {valve.id: figures for valve, figures in zip(catalog.valves, content.kv, strict=False) if figures}
    return answer | ({"coefficient": "kv", "kv": kv} if kv else {"coefficient": "cv"}) | content.account


class UploadedCatalogs(NamedTuple):
    """What the catalogue files that come with a batch add to it."""

    catalogs: Catalogs  # the service's and these
    options: dict[str, Any]  # those that name these catalogues, for the batch's items
    head: dict[str, Any]  # for the batch's answer


def uploaded_catalogs(
    uploads: Mapping[str, Sequence[Upload]], options: dict[str, Any], known: Catalogs
) -> UploadedCatalogs:
    """Reads a batch's files of valves and of actuators, which are chosen from beside the catalogues that it names."""
    files = [(part, file) for part in _PARTS for file in uploads.get(part, ())]
    given = {name: options[name] for name in BATCH_CATALOG_OPTIONS if not is_blank(options.get(name))}
    _check_options(given, len(uploads.get("catalog_file", ())), len(files))
    if not files:
        return UploadedCatalogs(known, {}, {})
    of_files = _options_of_each(files, given, options.get("decimal_mark"))
    ids = {option: _ids_in(options, option) for option, _ in _PARTS.values()}
    catalogs, notes, are_several = [], [], len(files) > 1
    for (part, file), own in zip(files, of_files, strict=True):
        taken = {name.casefold() for names in ids.values() for name in names}
        catalogs.append(catalog := _read_part(part, file, own, taken, is_named=are_several))
        ids[_PARTS[part][0]].append(catalog.id)
        notes += [f"{catalog.id}: {note}" if are_several else note for note in catalog.notes]
    named = {option: ",".join(names) for option, names in ids.items() if names}
    return UploadedCatalogs(
        Catalogs([*known.by_id.values(), *catalogs]), named, {"catalog_notes": notes} if notes else {}
    )


def _options_of_each(files: list[tuple[str, Upload]], given: dict[str, Any], mark: object) -> list[dict[str, Any]]:
    """Each file's options: the batch's decimal mark, its options for tables of valves, and the file's own."""
    by_file = _BATCH_OPTIONS.read(given, Origin(Catalogs()))[0].get("catalog_options", {})
    if unknown := by_file.keys() - {file.name for _, file in files}:
        raise problem("invalid_value.catalog_name", "catalog_options", name=min(unknown))
    names = (name for name in (*TABLE_SETTINGS, *_OF_THE_ONE_FILE) if name in given)
    by_part = {"catalog_file": {name.removeprefix("catalog_"): given[name] for name in names}}
    return [{"decimal_mark": mark} | by_part.get(part, {}) | by_file.get(file.name, {}) for part, file in files]


def _read_part(part: str, file: Upload, options: dict[str, Any], taken: set[str], *, is_named: bool) -> Catalog:
    """One of a batch's files. Its faults point at its part of the form, and say its name if `is_named`."""
    holding = _PARTS[part][1]
    try:
        catalog, _ = _read(file, options, taken)
        if not getattr(catalog, holding):
            raise problem("missing_field.catalog_holding", holding=holding, other=min(_PARTS.keys() - {part}))
    except ProblemError as refusal:
        lead = f"In the {'catalogue' if holding == 'valves' else 'actuator'} file" + f' "{file.name[:100]}"' * is_named
        errors = [one | {"pointer": f"/{part}", "detail": f"{lead}: {one['detail']}"} for one in refusal.errors]
        raise ProblemError(errors, refusal.status) from None
    return catalog


def _check_options(given: Collection[str], valve_files: int, files: int) -> None:
    if files > MOST_CATALOGS:
        raise problem("limit_exceeded.list", "catalog_file", most=MOST_CATALOGS)
    for name in given:
        if not (files if name == "catalog_options" else valve_files):
            raise problem("invalid_value.catalog_only", name)
        if name in _OF_THE_ONE_FILE and valve_files > 1:
            raise problem("invalid_value.one_catalog_file", name)


def _ids_in(options: dict[str, Any], option: str) -> list[str]:
    named = options.get(option)
    if not (is_blank(named) or isinstance(named, str)):
        raise problem("conflicting_fields.repeated", option)
    return [name.strip() for name in (named or "").split(",") if name.strip()]
