"""Text that nothing reads is named on the lines that it may bear on, and on no others."""

import json
import random

import pytest
from openpyxl.comments import Comment

from bench import layouts
from tests.support import XLSX, near, workbook

CATALOG = {"catalog": "forged-steel", "duty_type": "on_off"}
HEAD, DUTY = "Tag|Phase|Flow (m3/h)|P1 (barg)|P2 (barg)|SG|T (°C)", "|liquid|2|8|7|1|20"
A, B = f"A-1{DUTY}", f"B-1{DUTY}"


def warned(api, data, **query):
    """The tags whose lines say that something was not read."""
    lines = api.lines(data, **CATALOG | query)
    assert [line.get("errors") for line in lines] == [None] * len(lines)
    return [line.get("tag") for line in lines if "column_not_read" in str(line["result"]["warnings"])]


@pytest.mark.parametrize(
    ("rows", "tags"),
    [
        (["All valves fail closed, body CF8M", HEAD, A, B], ["A-1", "B-1"]),
        (["Flows in thousands", HEAD, A, B], ["A-1", "B-1"]),
        ([HEAD, A, "Butterfly valves", B], ["B-1"]),
        ([HEAD, "Cancelled items", A, "New valves for the east plant", B], ["A-1"]),
        ([HEAD, A, B, "All valves to be Class 600."], ["A-1", "B-1"]),
        ([HEAD, A, B, "The flow of B-1 is in US gpm."], ["B-1"]),
        ([HEAD, A.replace("|2|", "|2 (Note 3)|"), B, "Note 3: per pump"], ["A-1"]),
        ([HEAD, A, B.replace("|2|", "|2*|"), "* two pumps run at once"], ["B-1"]),
        ([f"{HEAD}|Remarks", f"{A}|Shut-off dP 45 bar", f"{B}|Paint blue"], ["A-1"]),
        ([f"{HEAD}|Status", f"{A}|New", f"{B}|HOLD"], ["B-1"]),
        ([f"{HEAD}|Zorp", f"{A}|CF8M", B], ["A-1"]),
        ([f"{HEAD}|Zorp", f"{A}|FC", f"{B}|FO"], ["A-1", "B-1"]),
        ([f"{HEAD}|Function", f"{A}|On/Off", f"{B}|Control"], ["A-1"]),
        ([f"{HEAD}|TSO", f"{A}|Yes", f"{B}|No"], ["A-1"]),
        ([HEAD, f"A-1 A/B{DUTY}", B], ["A-1 A/B"]),
        (["Tag|A-1", "Phase|liquid", "Flow|m3/h|2", "dP|bar|1", "SG|1", "The body shall be CF8M."], ["A-1"]),
    ],
)
def test_what_may_bear_on_a_line_is_named_there_also_in_the_answer(api, rows, tags):
    text = "\n".join(rows)
    assert warned(api, text) == warned(api, api.upload(text, XLSX, **CATALOG).data) == tags


@pytest.mark.parametrize(
    "rows",
    [
        ["Control valve list, north plant, rev. B", HEAD, A, "Valves of area 2", B, "1) to be confirmed"],
        ["Pressures in barg, flows in m3/h. Ambient temperature 40 °C", HEAD, A],
        [f"{HEAD}|Service|Line|Handwheel|Trim", f'{A}|10 barg steam to the CS tank|4"-P-1-CS|No|316'],
        ["All valves Class 300", f"{HEAD}|Rating", f"{A}|300#"],
        [f"{HEAD}|Remarks", f"{A}|Positioner deleted"],
    ],
)
def test_what_says_nothing_new_raises_no_alarm(api, rows):
    assert warned(api, "\n".join(rows)) == []


def test_a_title_is_taken_for_all_lines_or_ignored_as_its_question_offers(api):
    text = f"All valves fail closed, Class 300 minimum, body CF8M\n{HEAD}\n{A}"
    taken, ignored = (option["set"] for option in api.upload(text, **CATALOG).json["questions"][0]["options"])
    assert taken == {"fail_action": "close", "min_pressure_class": "300", "body_material": "CF8M"}
    assert warned(api, text, **taken) == warned(api, text, columns=json.dumps(ignored["columns"])) == []


def test_a_figure_above_the_table_is_ignored_by_its_label(api):
    assert warned(api, f"Viscosity: 900 cP\n{HEAD}\n{A}", columns='{"Viscosity": "ignore"}') == []


def test_a_row_without_a_tag_below_one_with_a_tag_is_in_doubt(api):
    assert warned(api, f"{HEAD}\n{A}\n{DUTY}") == [None]


def with_sheet(name, rows):
    def edit(book):
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row.split("|"))

    return workbook([HEAD.split("|"), A.split("|")], edit)


def test_other_sheets_are_skipped_if_superseded_and_named_if_they_may_bear(api):
    assert api.upload(with_sheet("Rev 0 (superseded)", [HEAD, A])).json["skipped_sheets"] == ["Rev 0 (superseded)"]
    assert warned(api, with_sheet("Rev 0", [HEAD, A, B])) == ["A-1"]
    assert warned(api, with_sheet("General notes", ["1. Bodies shall be CF8M."])) == ["A-1"]


def test_a_factor_in_a_header_is_applied_or_asked_for(api):
    text = "Phase,Flow ({}),dP (bar),Density (kg/m3)\nliquid,25,1,1000"
    assert api.lines(text.format("x1000 kg/h"))[0]["result"]["kv"] == near(25, 0.1)
    (line,) = api.lines(text.format("x100 kg/h"), columns='{"Flow (x100 kg/h)": "flow"}')
    assert line["errors"][0]["pointer"] == "/flow"


ODD = [
    "a=1; b=2; c=3",
    "primer=80 um, top coat=60 um",
    "1",
    "2 3",
    ":",
    "=",
    "Tag: ",
    "/",
    "1/",
    "(",
    "*",
    "Max",
    "Out",
    "In",
    "²",
    "٣",
]
ODD += [
    "Flow",
    "Unit",
    "kg/h",
    "Size / Rating",
    "-1/-2",
    "DELETED",
    "Shut-off",
    "〃",
    "1e999",
    "Sch 40",
    "1) x y z",
    "Sat.",
    "Ar",
    "",
    "",
]


@pytest.mark.parametrize("layout", layouts.LAYOUTS)
def test_no_text_in_any_cell_breaks_the_service(api, layout):
    rng, (lay_out, units) = random.Random(layout), layouts.LAYOUTS[layout]
    for _ in range(12):
        sheet = lay_out([layouts.duty(rng, number) for number in range(2)], layouts.style_of("en", rng.choice(units)))[
            0
        ]
        for row in rng.choices(sheet.rows, k=6):
            at = rng.randint(0, len(row))
            row[at : at + rng.randint(0, 1)] = [rng.choice(ODD)]
        data = layouts.as_csv(sheet)
        response = api.upload(data, rng.choice(("application/json", "text/csv")), **rng.choice(({}, CATALOG)))
        assert response.status_code in (200, 422), data.decode()


def test_a_comment_on_a_figure_is_named_on_its_line_if_it_has_one_of_its_own(api):
    def edit(book):
        book.active["C2"].comment, book.active["C3"].comment = Comment("Now 3", ""), Comment("Checked", "")

    data = workbook([row.split("|") for row in (HEAD, A, B)], edit)
    assert warned(api, data) == warned(api, api.upload(data, XLSX, **CATALOG).data) == ["A-1"]


def test_a_raised_mark_ties_a_footnote_to_its_line(api):
    rows = [HEAD, A, B.replace("|2|", "|2<sup>1</sup>|"), "1) for each pump"]
    html = "".join(f"<tr><td>{row.replace('|', '</td><td>')}</td></tr>" for row in rows)
    assert warned(api, f'<html><meta charset="utf-8"><table>{html}</table></html>') == ["B-1"]


def quoted(line):
    return [warning["message"] for warning in line["result"]["warnings"] if warning["code"] == "note_not_used"]


def test_a_note_that_asks_for_something_unknown_is_quoted_on_its_lines(api):
    rows = [
        f"{HEAD}|Notes",
        f"{A}|Bellows seal",
        f"{B}|1, 3",
        "1. Wetted parts to NACE MR0103.",
        "2. Paint all in blue.",
    ]
    first, second = map(quoted, api.lines("\n".join(rows), **CATALOG))
    assert [("Bellows" in text, "blue" in text) for text in first] == [(True, False), (False, True)]
    assert [("blue" in text, "NACE" in text) for text in second] == [(True, False), (False, True)]


def test_every_text_outside_the_columns_is_given_back_as_unused(api):
    answer = api.upload("\n".join(["Glycol loop", HEAD, A, "Thanks,", "Dave"])).json
    assert [line["tag"] for line in answer["items"]] == ["A-1"]
    assert {(entry["cell"], entry["text"]) for entry in answer["unused_text"]} == {
        ("A1", "Glycol loop"),
        ("A4", "Thanks,"),
        ("A5", "Dave"),
    }


@pytest.mark.parametrize("text", ["3-way", "Electric", "ANSI 600 RF", "Reheat (typ. of 24)", "with 30% glycol"])
def test_a_short_text_in_an_unknown_column_may_bear_on_its_line(api, text):
    assert warned(api, "\n".join([f"{HEAD}|Zorp", f"{A}|{text}", f"{B}|north wing"])) == ["A-1"]


FORM = "Tag:|A-1\nPhase:|liquid\nFlow|m3/h|2\ndP|bar|1\nSG|1\n"


def test_the_word_that_answers_a_label_is_read_or_named(api):
    [line] = api.lines(f"{FORM}Shutoff:|Class V\nBody material:|[ ] WCB  [X] CF8M\nFail:|FC", catalog="typical")
    valve = line["result"]["selected"]
    assert (valve["body_material"], valve["seat_leakage"]["leakage_class"]) == ("CF8M", "V")
    answer = api.upload(f"{FORM}Shutoff:|Bubble tight", catalog="typical").json
    assert "Bubble tight" in str([answer.get("unused_text"), answer["items"][0]["result"]["warnings"]])


def test_a_sites_pressure_under_the_table_is_asked_about(api):
    assert warned(api, "\n".join([HEAD, A, B, "Atmospheric pressure at site 83 kPa(a)"])) == ["A-1", "B-1"]


def test_a_note_that_names_a_tag_goes_with_its_line(api):
    a, b = api.lines("\n".join([HEAD, A, B, "We need two of B-1, one as a spare."]), **CATALOG)
    assert ["one as a spare" in str(line["result"]["warnings"]) for line in (a, b)] == [False, True]


def test_a_forms_column_of_units_holds_for_a_label_that_the_caller_names(api):
    form = "Tag|Unit|A-1\nPhase||liquid\nFlow|m3/h|2\nSG||1\nZorp P a blip|kg/cm2|2"
    [line] = api.lines(form, columns=json.dumps({"Zorp P a blip": "pressure_drop"}), pressure_drop_unit="bar")
    assert line["result"]["pressure_drop"]["value"] == near(2 * 0.980665)


def test_the_phase_is_asked_by_tag_where_other_lines_are_steam(api):
    table = "Tag,Fluid,Flow (kg/h),P1 (barg),P2 (barg),SG\nA-1,steam,900,8,7,\nB-1,Stock 4,900,8,7,1.1"
    [question] = api.upload(table).json["questions"]
    lines = api.lines(table, tag_fields=json.dumps(question["options"][0]["set"]["tag_fields"]))
    assert [line["status"] for line in lines] == ["ok", "ok"]


def test_two_classes_within_a_piping_code_are_named(api):
    assert warned(api, f"{HEAD}|Piping class\n{A}|BD20 (150#, 300#)\n{B}|AD20") == ["A-1"]


def test_a_list_with_too_many_remarks_is_refused(api, monkeypatch):
    monkeypatch.setattr("valveflow.tables.lists.reading.MOST_REMARKS", 1)
    answer = api.upload(f"{HEAD}|Remarks\n{A}|blue\n{B}|red")
    assert answer.json["errors"][0]["code"] == "limit_exceeded"


@pytest.mark.parametrize(("header", "cell"), [("Actuator", "Pneu. FO"), ("Body/Disc", "FCD450/ALBC")])
def test_an_actuators_action_and_an_unknown_body_are_named(api, header, cell):
    assert warned(api, f"{HEAD}|{header}\n{A}|{cell}\n{B}|") == ["A-1"]


def test_a_blank_numbered_line_of_a_form_is_no_note(api):
    lines = ["Tag|A-1", "Phase|liquid", "Flow|2 m3/h", "dP|1 bar", "SG|1", "Hand gear", "Stops"]
    answer = api.upload("\n".join(f"{number}|{line}" for number, line in enumerate(lines, 1)), **CATALOG).json
    assert "note_not_used" not in str(answer["items"][0]["result"]["warnings"])


def test_a_city_gate_asks_for_no_gate_valve(api):
    assert warned(api, f"City gate rebuild, valve enquiry for the gate station\n{HEAD}\n{A}") == []


def test_what_an_actuator_is_to_be_is_named_as_unused(api):
    form = "Tag|A-1\nPhase|liquid\n|Unit|Min|Norm|Max\nFlow|m3/h|1|2|3\ndP|bar|1|1|1\nSG||1|1|1\n"
    answer = api.upload(form + "Body type|Globe||Actuator Type|Spring return piston", catalog="typical").json
    assert "Spring return piston" in str(answer["unused_text"])


def test_a_column_of_duty_types_is_named(api):
    assert warned(api, f"{HEAD}|Duty\n{A}|Modulating\n{B}|") == ["A-1"]


def test_what_a_title_says_beside_its_data_is_quoted(api):
    answer = api.upload(f"All valves in CF8M. Atmospheric pressure 63 kPa\n{HEAD}\n{A}", **CATALOG).json
    assert "All valves in CF8M" in str(answer["items"][0]["result"]["warnings"])


def test_a_note_for_all_lines_may_also_name_a_tag(api):
    assert warned(api, "\n".join([HEAD, A, B, "All bodies in CF8M. B-1 is needed twice."])) == ["A-1", "B-1"]
