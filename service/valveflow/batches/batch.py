"""Many items in one request, from JSON or from a valve list. One bad item never fails another."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy
from itertools import count
from typing import Any

from valveflow.batches.items import Item, items_of, json_rows
from valveflow.batches.list_items import Error, ListItems, Outcome, as_error
from valveflow.batches.request import BATCH_ONLY_OPTIONS, BatchOptions, BatchRequest
from valveflow.kinds.calculation.many import calculate_all
from valveflow.kinds.calculation.request import CalculationSchema
from valveflow.kinds.items import CHOICES
from valveflow.kinds.selection import operation as selection
from valveflow.kinds.shared import wording
from valveflow.kinds.shared.base import Values, is_blank
from valveflow.kinds.shared.display import PLAIN
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.limits import MOST_LINES
from valveflow.kinds.shared.problems import ProblemError, problem
from valveflow.kinds.shared.reading import Origin
from valveflow.reports.offer import offer_of
from valveflow.tables.catalogs import upload
from valveflow.tables.lists.options import ONLY_FOR_A_FILE
from valveflow.valves.catalog import Catalogs

MOST_ITEM_ERRORS = 20
_ITEMS_PER_STEP = 128
_OPTIONS, _ENVELOPE = BatchOptions(), BatchRequest()

Selected = tuple[Item, selection.Outcome]
Uploads = Mapping[str, Sequence[upload.Upload]]
"""The files that come with a list, by the name of their part of the form."""


class Setup:
    """All of a request but its list: the options, the catalogues to choose from, and the offer."""

    def __init__(
        self,
        options: dict[str, Any],
        catalogs: Catalogs,
        uploads: Uploads | None = None,
        usual_offer: Values | None = None,
    ) -> None:
        """`usual_offer` is the operator's default. The fields of the caller's offer replace its own."""
        self.given_options, self.uploads = options, uploads or {}
        self.uploaded = upload.uploaded_catalogs(self.uploads, options, catalogs)
        self.options = self._read(options)
        self.offer = offer_of(
            self.options.get("offer"), usual_offer, [file.data for file in self.uploads.get("logo", ())]
        )

    def with_options(self, more: dict[str, Any]) -> "Setup":
        """A copy with further options on how to read the list."""
        other = copy(self)
        other.given_options = self.given_options | more
        other.options = self._read(other.given_options)
        return other

    def _read(self, options: dict[str, Any]) -> Values:
        return _OPTIONS.read(options | self.uploaded.options, Origin(self.uploaded.catalogs))[0]

    def defaults(self) -> dict[str, Any]:
        """The options that stand in for an item's blank fields."""
        given = (self.given_options | self.uploaded.options).items()
        defaults = {name: value for name, value in given if name not in BATCH_ONLY_OPTIONS and not is_blank(value)}
        return defaults | {name: self.options[name] for name in (*CHOICES, "duty_type") if name in self.options}


class Batch:
    """The items of one batch request, read and ready to be sized by `answers`."""

    def __init__(self, source: bytes | object, setup: Setup, proceed: Callable[[], None] = lambda: None) -> None:
        """`source` is a file's bytes or a parsed JSON body. `proceed` raises when the reading is to stop."""
        self.source, self.given_options, self.uploads = source, setup.given_options, setup.uploads
        self.options, self.uploaded, self.offer = setup.options, setup.uploaded, setup.offer
        self.origin = Origin(setup.uploaded.catalogs, exchange_rates=setup.offer.rates, proceed=proceed)
        self.defaults = defaults = setup.defaults()
        self.is_brief = self.options.get("include") == "selected"
        self.list: ListItems | None = None
        self.objects: list[Any] = []  # of a JSON batch
        self.latest_selection: Selected | None = None  # the selection that `answers` gave last, for its sheet
        if isinstance(source, bytes):
            self.list = ListItems(source, self.options, defaults, self.origin)
            self.origin, self.items = self.list.origin, self.list.items
        else:
            self.objects = self._objects_of(source)
            self.items = items_of(json_rows(self.objects, by_tag="catalog" in defaults), defaults, from_table=False)
        self._apply_tag_options()

    def _objects_of(self, body: object) -> list[Any]:
        """The items of a JSON batch, as they were sent."""
        if stray := next((name for name in ONLY_FOR_A_FILE if self.options.get(name)), None):
            raise problem("invalid_value.list_only", stray)
        objects: list[Any] = _ENVELOPE.read(body, self.origin)[0]["items"]
        if len(objects) > MOST_LINES:
            raise problem("limit_exceeded.lines", "items", status=413, most=f"{MOST_LINES:,}")
        return objects

    def _apply_tag_options(self) -> None:
        """Applies the options `tag_fields` and `only_tag` to the items."""
        if self.options.keys().isdisjoint(("tag_fields", "only_tag")):
            return
        by_tag: dict[str, list[Item]] = {}
        for item in self.items:
            by_tag.setdefault((item.tag or "").strip().casefold(), []).append(item)

        def tagged(tag: str, option: str) -> list[Item]:
            if found := by_tag.get(tag.strip().casefold()):
                return found
            raise problem("invalid_value.no_such_tag", option, tag=tag)

        for tag, fields in self.options.get("tag_fields", {}).items():
            for item in tagged(tag, "tag_fields"):
                # A list's phase stays, since its other cells were already read for that phase.
                item.overrule({name: value for name, value in fields.items() if not (self.list and name == "phase")})
        if "only_tag" in self.options:
            self.items = tagged(self.options["only_tag"], "only_tag")

    def head(self) -> dict[str, Any]:
        """What the answer says of how the list and the catalogue files were read."""
        return self.uploaded.head | (self.list.head() if self.list else {})

    def answers(self, proceed: Callable[[], None]) -> Iterator[Answer]:
        """Each item's answer, in order. `proceed` raises when the work is to stop."""
        self.origin = self.origin._replace(proceed=proceed)
        for start in range(0, len(self.items), _ITEMS_PER_STEP):
            proceed()
            items = self.items[start : start + _ITEMS_PER_STEP]
            done = self._calculated_together(items)
            if len(done) == len(items):
                yield from list(map(self._answer, count(start), items, (done[place] for place in range(len(items)))))
                continue
            for place, item in enumerate(items):
                proceed()
                self.latest_selection = None  # so that two large ones are never held at once
                yield self._answer(start + place, item, done.get(place) or self._calculated(item))

    def _calculated_together(self, items: list[Item]) -> dict[int, Answer]:
        """The results of the plain calculations that are alike, by their places among these items."""
        alike: dict[tuple[Any, ...], list[int]] = {}
        for place, item in enumerate(items):
            if item.operation and isinstance(item.operation.request, CalculationSchema):
                alike.setdefault((item.operation.request, *item.request), []).append(place)
        done: dict[int, Answer] = {}
        for (schema, *_), places in alike.items():
            if results := calculate_all(schema, [items[place].request for place in places], self.origin):
                done.update(zip(places, results, strict=True))
        return done

    def _calculated(self, item: Item) -> Outcome:
        """An item's result, or the errors that refuse it."""
        if not item.operation:
            return []
        try:
            if item.solve != "selection":
                return item.operation.run(item.request, self.origin)
            read = item.operation.request.read(item.request, self.origin)
            outcome = selection.outcome_of(item.phase, *read, only_best=self.is_brief)
        except ProblemError as refusal:
            self.origin.proceed()  # being stopped is not this item's fault
            return refusal.errors
        self.latest_selection = item, outcome
        return outcome.answer

    def _answer(self, index: int, item: Item, outcome: Outcome) -> Answer:
        """One item's entry in the batch's answer, from its result or its errors."""
        answer: Answer = {"index": index, "tag": item.tag} if item.tag else {"index": index}
        if item.reference:
            answer["reference"] = item.reference
        if item.faults:  # a cell that could not be read is not also missing
            others = (
                [error for error in outcome if error["code"] != "missing_field"] if isinstance(outcome, list) else []
            )
            outcome = ProblemError.of(item.faults).errors + others
        if isinstance(outcome, list):
            outcome = outcome[:MOST_ITEM_ERRORS]
        if item.doubts and isinstance(outcome, dict):
            outcome["warnings"] += [wording.warning(doubt, PLAIN) for doubt in item.doubts]
        if item.unused and isinstance(outcome, dict):
            outcome["assumptions"] += wording.assumptions(item.unused, PLAIN)
        if self.list:
            self.list.identify(item, answer)
            outcome = self.list.finished(item, outcome)
        if isinstance(outcome, dict) and self.options.get("strict"):
            outcome = self._critical_as_errors(item, outcome) or outcome
        if isinstance(outcome, dict):
            answer["status"], answer["result"] = "ok", outcome
        else:
            answer["status"], answer["errors"] = "error", outcome
        return answer

    def _critical_as_errors(self, item: Item, result: Answer) -> list[Error]:
        """The critical warnings as errors."""
        errors = [as_error(warning) for warning in result["warnings"] if warning["severity"] == "critical"]
        return self.list.placed_warnings(item, errors) if self.list else errors
