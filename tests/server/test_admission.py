"""The limits on counts, the turn of large requests, and the spool, all in process."""

import json
import threading

import pytest
from msgspec.structs import replace

from tests.support import AIR, WATER, XLSX, assumed, codes
from valveflow.api import admission
from valveflow.batches import limits, spool
from valveflow.batches.batch import Batch, Setup
from valveflow.kinds.shared.problems import ProblemError
from valveflow.valves.catalog import FORGED_STEEL, Catalogs

SELECTION = WATER | {"catalog": "forged-steel", "duty_type": "on_off"}
ITEM = SELECTION | {"phase": "liquid"}
PIPE = {"size": "50 mm", "length": "1 m"}
VALVE = {"id": "a", "type": "globe", "size": "DN50", "cv": 60}


def lower(monkeypatch, name, most):
    monkeypatch.setitem(limits.LIMITS, name, limits.Limit(most, most))


@pytest.mark.parametrize("include", [{}, {"include": "selected"}])
def test_5000_tags_with_three_cases_against_typical_are_admitted(include):
    item = WATER | {"phase": "liquid", "cases": [{}] * 3, "catalog": "typical"}
    batch = Batch({"items": [item] * 5000}, Setup(include, Catalogs()))
    assert limits.check_batch(batch, "json") and batch.is_brief


def test_a_batch_too_large_to_list_every_valve_gives_the_selected_and_says_so_unless_all_were_asked_for(
    api, monkeypatch
):
    lower(monkeypatch, "listed_valve_cases", 2 * len(FORGED_STEEL.valves))
    whole, brief = (api.ok("batches", {"items": [ITEM] * count})["items"][0]["result"] for count in (2, 3))
    assert ("rejected" in whole, "include" in assumed(whole)) == (True, False)
    assert ("rejected" in brief, "include" in assumed(brief), brief["selected"]) == (False, True, whole["selected"])
    assert "include=selected" in api.post("batches?include=all", {"items": [ITEM] * 3}).json["detail"]


@pytest.mark.parametrize(
    ("name", "item", "count"),
    [
        ("cases", ITEM | {"cases": [{}] * 3}, 6),
        ("valve_cases", ITEM | {"catalog": None, "valves": [VALVE], "cases": [{}] * 3}, 6),
        ("components", AIR | {"phase": "gas", "composition": "methane:90,ethane:6,propane:4"}, 18),
        ("components", AIR | {"phase": "gas", "fluid": "Natural Gas"}, 72),
        ("components", AIR | {"phase": "gas", "fluid": "90% CH4, 10% N2"}, 8),
        ("segments", {"phase": "liquid", "solve": "pipe_loss", "segments": [PIPE] * 4}, 8),
        ("segments", WATER | {"phase": "liquid", "system": {"upstream": [PIPE], "downstream": [PIPE] * 2}}, 6),
    ],
)
def test_a_limit_admits_its_count_and_names_itself_past_it(api, monkeypatch, name, item, count):
    lower(monkeypatch, name, count)
    assert api.post("batches", {"items": [item] * 2}).status_code == 200
    lower(monkeypatch, name, count - 1)
    answer = api.post("batches", {"items": [item] * 2}).json
    assert codes(answer["errors"]) == ["limit_exceeded"]
    assert all(str(word) in answer["detail"] for word in (count, count - 1, name.rpartition("_")[2]))


def test_a_list_of_too_many_cells_is_refused_as_a_workbook_only(api, monkeypatch):
    lower(monkeypatch, "workbook_cells", 7)
    data = "Phase,Flow (gpm),dP (psi),SG\n" + "liquid,100,4,1\n" * 2
    assert "this has 8." in api.upload(data, XLSX).json["detail"]
    assert api.upload(data, "text/csv").status_code == 200


def test_the_valves_of_several_catalogues_are_counted_together(api, monkeypatch):
    count = sum(len(Catalogs().by_id[name].valves) for name in ("typical", "forged-steel"))
    lower(monkeypatch, "one_selection", 1)
    assert f"has {count}." in api.post("liquid/selection", WATER | {"catalog": "typical, Forged-Steel"}).json["detail"]


def test_a_catalogues_text_is_counted_for_each_answer_that_repeats_it():
    wordy = tuple(replace(valve, attributes=(("Note", "x" * 196),) * 30) for valve in FORGED_STEEL.valves)
    catalogs = Catalogs([FORGED_STEEL._replace(valves=wordy)])
    batch = Batch({"items": [ITEM] * 1000}, Setup({"include": "all"}, catalogs))
    with pytest.raises(ProblemError, match=f"{1000 * len(wordy) * 6000:,} characters"):
        limits.check_batch(batch, "json")


def test_small_work_passes_a_large_request_and_what_cannot_wait_is_turned_away(monkeypatch):
    monkeypatch.setattr(admission, "LONGEST_WAIT", 0.2)
    queue, statuses = admission.Admission(), []

    def ask(is_large, environ):
        try:
            with queue.work(environ) as work:
                work.admit(is_large)
                statuses.append(200)
        except ProblemError as error:
            statuses.append(error.status)

    with queue.work({}) as work:
        work.admit(True)
        work.admit(True)
        for request in ((False, {}), (True, {}), (True, {admission.CLIENT_HAS_GONE: iter([False, True]).__next__})):
            thread = threading.Thread(target=ask, args=request)
            thread.start()
            thread.join()
    ask(True, {})
    assert statuses == [200, 503, 499, 200]


def test_a_request_that_outlives_its_deadline_is_refused(api, monkeypatch):
    monkeypatch.setattr("valveflow.kinds.shared.limits.DEADLINE", -1)
    assert api.refused("batches", {"items": [{}]}) == {"": "limit_exceeded"}
    assert api.refused("liquid/selection", SELECTION) == {"": "limit_exceeded"}


@pytest.mark.parametrize("count", [0, 1, 60])
def test_the_spool_gives_back_what_it_was_given_and_keeps_a_large_answer_packed(count):
    items = [{"index": index, "text": "valve " * 100_000} for index in range(count)]
    held = spool.Spool(items)
    held.begin_with({"total": count})
    sent = b"".join(held)
    assert (json.loads(sent), held.length) == ({"total": count, "items": items}, len(sent))
    assert held.held < 17 << 20


@pytest.mark.parametrize("points", [1000, "1000"])
def test_the_points_of_a_curve_count_also_as_text(points):
    with pytest.raises(ProblemError, match="60,000"):
        limits.check_request({"system": {"upstream": [PIPE] * 60}, "points": points}, Catalogs(), lists_valves=True)
