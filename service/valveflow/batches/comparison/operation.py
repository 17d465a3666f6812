"""Compares two revisions of a list, and with a catalogue their valves and prices."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from valveflow import __version__
from valveflow.batches.batch import Batch, Setup
from valveflow.batches.comparison.declaration import SIDE_OF_OPTION, SIDES
from valveflow.batches.comparison.differences import differences
from valveflow.batches.comparison.revision import Key, Tag, Tags, key_of, tags_of
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.problems import ProblemError
from valveflow.reports.pricing import Pricing


class Comparison:
    """Two revisions, read and ready to be compared."""

    def __init__(
        self, sources: dict[str, bytes | object], options: dict[str, Any], setup: Callable[..., Setup]
    ) -> None:
        """`sources` has a file's bytes or a JSON batch for each side. `setup` reads the options that both share."""
        self.setup = setup({name: value for name, value in options.items() if name not in SIDE_OF_OPTION})
        self.batches: dict[str, Batch] = {}
        for side in SIDES:
            names = (name for name in options if SIDE_OF_OPTION.get(name) == side)
            own = {name.removeprefix(f"{side}_"): options[name] for name in names}
            with _faults_of(side):
                self.batches[side] = Batch(sources[side], self.setup.with_options(own))
            self.batches[side].is_brief = True

    def answer(self, proceed: Callable[[], None] = lambda: None) -> Answer:
        """Sizes both revisions, and says what differs."""
        tags = {side: self._sized_tags(side, proceed) for side in SIDES}
        before, after = tags.values()
        in_both, not_compared = self._own_columns(tags)
        pricing, changed, unchanged = Pricing(self.setup.offer), [], []
        for old, new in ((before[key], tag) for key, tag in after.items() if key in before):
            proceed()
            if fields := differences(old, new, in_both):
                changed.append({"tag": new.name, "fields": fields} | _valves([old], [new], pricing))
            elif old.is_fully_read and new.is_fully_read:
                unchanged.append(new.name)
        return {
            **_added_and_removed(before, after, pricing),
            "changed": changed,
            "unchanged": unchanged,
            **_price_change(before.values(), after.values(), pricing),
            "failed": [entry for side in SIDES for tag in tags[side].values() for entry in _failures(side, tag)],
            "columns_not_compared": not_compared,
            **{f"{side}_reading": batch.list.head() for side, batch in self.batches.items() if batch.list},
            "version": __version__,
        }

    def _sized_tags(self, side: str, proceed: Callable[[], None]) -> Tags:
        answers = list(self.batches[side].answers(proceed))
        with _faults_of(side):
            return tags_of(self.batches[side], answers)

    def _own_columns(self, tags: dict[str, Tags]) -> tuple[set[Key], list[str]]:
        """The keys of the columns that both lists have, and the headers of the filled ones that only one has."""
        headers: dict[Key, str] = {}
        keys = []
        for side, batch in self.batches.items():
            filled = {key_of(name): name for tag in tags[side].values() for name in tag.own_columns}
            columns = batch.list.head()["columns"] if batch.list else ()  # also those that no line fills
            headers |= filled
            keys.append({*filled, *(key_of(column["header"]) for column in columns)})
        in_both = keys[0] & keys[1]
        return in_both, [name for key, name in headers.items() if key not in in_both]


def _added_and_removed(before: Tags, after: Tags, pricing: Pricing) -> Answer:
    """The answer's fields about the tags that only one of the lists has."""
    added = [tag for key, tag in after.items() if key not in before]
    removed = [tag for key, tag in before.items() if key not in after]
    entries = [{"tag": tag.name, "fields": []} | _valves([], [tag], pricing) for tag in added]
    entries += [{"tag": tag.name, "fields": []} | _valves([tag], [], pricing) for tag in removed]
    return {
        "added": [tag.name for tag in added],
        "removed": [tag.name for tag in removed],
        "added_and_removed": entries,
    }


@contextmanager
def _faults_of(side: str) -> Iterator[None]:
    """Makes a refusal say which of the two lists it is about."""
    try:
        yield
    except ProblemError as refusal:
        where = "the earlier list" if side == "before" else "the later list"
        errors = [
            error | {"pointer": f"/{side}{error['pointer']}", "detail": f"In {where}: {error['detail']}"}
            for error in refusal.errors
        ]
        raise ProblemError(errors, refusal.status) from None


def _failures(side: str, tag: Tag) -> Iterator[Answer]:
    if errors := [error for answer in tag.answers for error in answer.get("errors", ())]:
        yield {"tag": tag.name, "list": side, "errors": errors}


def _price(tags: Iterable[Tag], pricing: Pricing) -> Decimal | None:
    """The total price of these tags' valves and actuators, or None if one has no valve or no price."""
    priced = [pricing.add(answer) for tag in tags for answer in tag.answers]
    totals = [line.total for lines in priced for line in lines]
    return sum(filter(None, totals), Decimal()) if all(priced) and None not in totals else None


def _price_change(before: Iterable[Tag], after: Iterable[Tag], pricing: Pricing) -> Answer:
    old, new = _price(before, pricing), _price(after, pricing)
    if old is None or new is None:
        return {}
    return {"price_change": float(new - old)} | ({"currency": pricing.currency} if pricing.currency else {})


def _valves(old: list[Tag], new: list[Tag], pricing: Pricing) -> Answer:
    """A tag's valve in each revision that has it, and what that does to its price."""
    sides = zip(SIDES, (old, new), strict=True)
    results = {side: tag.answers[0].get("result", {}) for side, tags in sides for tag in tags}
    valves = {f"valve_{side}": result["selected"] for side, result in results.items() if "selected" in result}
    return valves | _price_change(old, new, pricing)
