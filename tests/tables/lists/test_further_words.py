"""What a list says beside a value, or on another sheet, is used or named."""

from math import exp, sqrt

import pytest

from tests.support import near, workbook
from tests.tables.lists.test_ambiguities import DUTY, FORM, ROW, answered, critical


def selected(api, header, cell):
    (line,) = api.lines(f"{DUTY}|{header}\n{ROW}|{cell}", catalog="typical")
    return line


@pytest.mark.parametrize("cell", ["Globe 3-way", "3-way globe", "Globo três vias", "Dreiwegeventil"])
def test_a_three_way_valve_is_not_selected_as_a_two_way_one(api, cell):
    assert "Only two-way valves" in selected(api, "Valve type", cell)["errors"][0]["detail"]


@pytest.mark.parametrize(("cell", "is_quoted"), [("Globe, bellows sealed", True), ("2-way globe control valve", False)])
def test_the_rest_of_a_types_cell_is_quoted(api, cell, is_quoted):
    assert (cell in str(selected(api, "Valve type", cell)["result"]["warnings"])) == is_quoted


def test_a_ratings_facing_is_named_as_unused(api):
    assert 'The part "RTJ"' in str(selected(api, "Rating", "600# RTJ")["result"]["assumptions"])


@pytest.mark.parametrize(
    ("header", "cell", "action"),
    [
        ("Air to", "Open", "close"),
        ("Action (Air to)", "Close", "open"),
        ("Air failure position", "Open", "open"),
        ("Stellung bei Luftausfall", "geschlossen", "close"),
        ("Fail action", "NO", "open"),
        ("Fail action", "Air fail open", "open"),
        ("Fail action", "Air failure closes", "close"),
    ],
)
def test_a_header_may_say_that_its_words_are_what_the_air_does(api, header, cell, action):
    assert selected(api, header, cell)["result"]["selected"]["fail_action"] == action


@pytest.mark.parametrize(
    ("header", "cell"),
    [("Fail action", "Pneumatic"), ("Fail action", "Spring"), ("Fail action", "No"), ("Fail safe", "NO")],
)
def test_a_word_that_names_no_direction_is_not_fail_open(api, header, cell):
    assert selected(api, header, cell)["errors"][0]["pointer"] == "/fail_action"


@pytest.mark.parametrize(
    ("cell", "warns"), [("Cooling water (3 off)", True), ("Bypass, fail open", True), ("150# steam to tank", False)]
)
def test_a_service_may_ask_something_of_the_valve(api, cell, warns):
    assert bool(critical(selected(api, "Service", cell))) == warns


def test_valves_in_parallel_are_a_doubt(api):
    assert "Valves in parallel" in critical(selected(api, "Valves in parallel", "2"))[0]


def test_another_sheets_data_for_a_tag_is_named(api):
    def add(book):
        sheet = book.create_sheet("Mechanical")
        for row in (["Tag", "Service", "Qty", "Rating"], ["A-1", "Feed", 2, "300#"], ["B-1", "Drain"]):
            sheet.append(row)

    data = workbook([row.split("|") for row in (DUTY, ROW, ROW.replace("A-1", "B-1"))], add)
    first, second = api.lines(data, catalog="typical")
    assert 'seems to give "Qty", "Rating" for this tag' in critical(first)[0]
    assert not critical(second)
    assert not critical(api.lines(data, catalog="typical", sheet="Sheet")[0])


def test_a_forms_row_of_unknown_words_is_listed(api):
    assert "Zorp Opening" in str(api.upload(f"{FORM}Zorp|Opening\nMaterial|WCB", catalog="typical").json["unused_text"])


def test_lines_of_label_and_value_are_a_form(api):
    (line,) = api.lines("Tag: A-1\nPhase: liquid\nSG: 1\nFlow: 20 m3/h\nP1: 10 barg\nOutlet pressure: 6 barg\n")
    assert line["result"]["kv"] == near(10, 0.1)


@pytest.mark.parametrize(("header", "cell"), [("SG @ 60°F", "0.9"), ("Density at 15 °C (kg/m3)", "899.2")])
def test_a_gravity_at_60_f_is_corrected_to_the_inlet(api, header, cell):
    table = f"Tag|Phase|Flow (m3/h)|dP (bar)|T (°F)|{header}\nA-1|liquid|100|1|260|{cell}"
    # API MPMS 11.1 for crude oils, over 200 °F.
    alpha = 341.0957 / 899.1**2
    assert api.lines(table)[0]["result"]["kv"] == near(100 * sqrt(0.9 * exp(-200 * alpha * (1 + 160 * alpha))), 0.2)


def test_a_gravity_at_the_inlet_wins_over_one_at_60_f(api):
    (line,) = api.lines("Tag|Phase|Flow (m3/h)|dP (bar)|SG @ 60°F|SG\nA-1|liquid|100|1|0.9|0.64")
    assert line["result"]["kv"] == near(80, 0.1)
    assert "SG @ 60°F" in str(line["result"]["assumptions"])


def test_a_standard_volume_at_its_own_temperature_is_a_question(api):
    table = "Tag|Fluid|Flow ({})|P1 (barg)|P2 (barg)|T (°C)\nA-1|nitrogen|500|6|4|20"
    (warm,), (normal,) = answered(api, table.format("Nm3/h @ 20°C"), "flow at 20 °C"), api.lines(table.format("Nm3/h"))
    assert warm["result"]["kv"] == near(normal["result"]["kv"] * 273.15 / 293.15, 0.05)
