"""What a list may mean in two ways is asked, and what gave no field is named on its line."""

import json
from math import sqrt

import pytest

from tests.support import near, workbook

WATER = "Tag|Phase|SG|"


def critical(line):
    return [warning["message"] for warning in line["result"]["warnings"] if warning["severity"] == "critical"]


def answered(api, data, label):
    """The lines once the file's one question has this answer."""
    (question,) = api.upload(data).json["questions"]
    (option,) = [option for option in question["options"] if option["label"] == label]
    return api.lines(
        data, **{name: json.dumps(said) if name == "columns" else said for name, said in option["set"].items()}
    )


def kvs(lines):
    return [line["result"]["kv"] for line in lines]


RANGE = f"{WATER}Flow min (m3/h)|Flow max (m3/h)|dP min (bar)|dP max (bar)\nA-1|liquid|1|10|40|1|4"


INLETS = f"{WATER}Flow min (m3/h)|Flow max (m3/h)|P1 min (barg)|P1 max (barg)|P2 (barg)\nA-1|liquid|1|10|40|4|7|3"


@pytest.mark.parametrize("table", [RANGE, INLETS])
def test_pressures_that_rise_with_the_flow_may_be_a_range(api, table):
    assert "If the two are a range" in critical(api.lines(table)[1])[0]


def test_pressures_in_one_cell_are_said_to_go_with_the_flows(api):
    lines = api.lines(f"{WATER}Flow min/max (m3/h)|dP min/max (bar)\nA-1|liquid|1|10 / 40|1 / 4")
    assert "If they are a range" in str(lines[1]["result"]["assumptions"])


@pytest.mark.parametrize(("label", "expected"), [("a range", [5, 40]), ("at those flows", [10, 20])])
def test_either_answer_settles_a_range(api, label, expected):
    lines = answered(api, RANGE, label)
    assert kvs(lines) == [near(kv, 0.1) for kv in expected]
    assert not any(map(critical, lines))


@pytest.mark.parametrize(
    "table",
    [
        RANGE.replace("|1|4", "|4|1").replace("|40|", "|30|"),
        f"{WATER}Flow min (m3/h)|dP min (bar)|T min (°C)|Flow max (m3/h)|dP max (bar)|T max (°C)\n"
        "A-1|liquid|1|10|1|20|40|4|20",
    ],
)
def test_drops_that_fall_or_stand_beside_their_flows_are_no_range(api, table):
    assert not any(map(critical, api.lines(table)))


def slurry(header):
    return f"Tag|Phase|{header}|Solids (%)|Solids SG|Flow (m3/h)|dP (bar)\nA-1|liquid|1.5|53|2.7|100|1"


def test_solids_are_not_added_to_a_slurrys_own_gravity(api):
    (line,) = api.lines(slurry("Slurry SG"))
    assert line["result"]["kv"] == near(100 * sqrt(1.5), 0.1)
    assert "whole slurry" in str(line["result"]["assumptions"])


def test_a_heavy_gravity_beside_solids_is_a_question(api):
    assert "whole slurry" in critical(api.lines(slurry("SG"))[0])[0]
    assert kvs(answered(api, slurry("SG"), "the slurry's")) == [near(100 * sqrt(1.5), 0.1)]
    (line,) = answered(api, slurry("SG"), "the liquid's alone")
    assert (line["result"]["kv"], critical(line)) == (near(100 / sqrt(0.53 / 2.7 + 0.47 / 1.5), 0.2), [])


def own_notes(line):
    return "".join(note["message"] for note in line["result"]["assumptions"] if note["field"] == "columns")


DUTY = "Tag|Fluid|Flow (m3/h)|P1 (barg)|P2 (barg)|T (°C)"
ROW = "A-1|water|20|6|4|20"


def test_a_selection_names_the_words_that_it_passed_over(api):
    table = f'{DUTY}|Service|Item|Zorp|Line\n{ROW}|Cooler|1|quux|4"-P-100-A1\n{ROW.replace("A-1", "B-1")}|Heater|2'
    first, second = api.lines(table, catalog="typical")
    assert own_notes(first).endswith(': "Zorp", "Line".')
    assert not own_notes(second)
    assert "Zorp" not in own_notes(api.lines(table, catalog="typical", columns='{"Zorp": "ignore"}')[0])


def test_a_calculation_names_the_figures_that_it_passed_over(api):
    (line,) = api.lines(f"{DUTY}|Zorp|Salinity\n{ROW}|quux|38")
    assert own_notes(line).endswith(': "Salinity".')


def test_sizes_under_an_unknown_header_are_not_read(api):
    assert '"Zorp" seems to hold a size' in critical(api.lines(f"{DUTY}|Zorp\n{ROW}|DN 80")[0])[0]


FORM = "Tag|A-1\nPhase|liquid\n|Unit|Min|Norm|Max\nFlow|m3/h|10|20|30\nP1|barg|6|6|6\ndP|bar|1|1|1\nSG||1|1|1\n"


@pytest.mark.parametrize("value", ["Class VI", "Clase V", "600#", "Fail open"])
def test_a_requirement_after_an_unknown_label_is_not_lost(api, value):
    rest = f"Type|Globe||ANSI class|150\nMaterial|WCB||Zorp|{value}\nQuantity|1||Revision|B"
    (line,) = api.lines(
        FORM + rest.replace("ANSI class", "Max noise" if "#" in value else "ANSI class"), catalog="typical"
    )
    assert "Zorp" in "".join(critical(line))


def test_an_actuators_supply_pressure_is_the_air_supply(api):
    answer = api.upload(
        f"{FORM}ACTUATOR\nFail action|Close\nSupply press. min / max|5 / 8 barg", catalog="typical"
    ).json
    assert [column.get("field") for column in answer["columns"] if "Supply" in column["header"]] == ["air_supply"]
    assert '"5 barg"' not in str(answer["items"][0]["result"]["assumptions"])  # the higher is the unused one
    assert '"8 barg"' in str(answer["items"][0]["result"]["assumptions"])


def test_a_row_of_tags_needs_no_known_label(api):
    lines = api.lines("Zorp|Unit|FV-1|FV-2\nPhase||liquid|liquid\nSG||1|1\nFlow|m3/h|10|30\ndP|bar|1|4")
    assert [(line["tag"], line["result"]["kv"]) for line in lines] == [("FV-1", near(10, 0.1)), ("FV-2", near(15, 0.1))]


def test_one_column_of_units_serves_the_pressures_before_it(api):
    lines = api.lines(f"{WATER}Flow (m3/h)|P1|P2|Unit\nA-1|liquid|1|10|6|2|barg\nB-1|liquid|1|10|600|500|kPag")
    assert kvs(lines) == [near(5, 0.1), near(10, 0.1)]


def test_words_of_the_customers_own_may_name_the_cases(api):
    header = "Production flow (m3/h)|Production dP (bar)|CIP flow (m3/h)|CIP dP (bar)"
    lines = api.lines(f"{WATER}{header}\nA-1|liquid|1|10|4|30|1")
    assert [(line["case"], line["result"]["kv"]) for line in lines] == [
        ("Production", near(5, 0.1)),
        ("CIP", near(30, 0.1)),
    ]


def test_two_flows_without_their_own_pressures_are_no_cases(api):
    (line,) = api.lines(f"{WATER}Pump flow (m3/h)|Bypass flow (m3/h)|dP (bar)\nA-1|liquid|1|10|30|1")
    assert line["status"] == "error"


def test_a_question_offers_the_field_that_a_headers_words_name(api):
    table = "Tag|Phase|Zorp SG|Flow (m3/h)|dP (bar)\nA-1|liquid|1.44|10|1"
    assert kvs(answered(api, table, "specific gravity")) == [near(12, 0.1)]


@pytest.mark.parametrize(("name", "is_known"), [("Blower air", True), ("Ammonia air", False), ("Liquid air", False)])
def test_a_utility_may_be_named_after_its_use(api, name, is_known):
    (line,) = api.lines(f"Tag|Fluid|Flow (kg/h)|P1 (barg)|P2 (barg)|T (°C)\nA-1|{name}|100|6|4|20")
    assert ("was taken as air" in str(line)) == (line["status"] == "ok") == is_known


def merged_drop():
    rows = [
        ["Tag", "Phase", "SG", "dP (bar)", "Flow (m3/h)"],
        ["A-1", "liquid", 1, 4, 10],
        ["B-1", "liquid", 1, None, 20],
    ]
    return workbook(rows, lambda book: book.active.merge_cells("D2:D3"))


@pytest.mark.parametrize(("cells", "expected"), [({"D2": 1}, [10, 20]), ({"D3": 1}, [5, 20]), ({"E3": 40}, [5, 20])])
def test_a_correction_and_a_merged_cell_both_hold(api, cells, expected):
    assert kvs(api.lines(merged_drop(), cells=json.dumps(cells))) == [near(kv, 0.1) for kv in expected]


def test_text_that_wraps_within_a_ruled_box_stays_with_its_row(api):
    rule = "+-----+----------+--------+----+-------------+----------+"
    rows = [
        "| Tag | Service  | Phase  | SG | Flow (m3/h) | dP (bar) |",
        "| A-1 | Bypass   | liquid | 1  | 10          | 1        |",
        "|     | PN 160   |        |    |             |          |",
        "| B-1 | Cooler   | liquid | 1  | 20          | 1        |",
        "|     |          | liquid | 1  | 30          | 1        |",
    ]
    answer = api.upload("\n".join([rule, rows[0], rule, *rows[1:3], rule, *rows[3:], rule]), grid="true").json
    assert kvs(answer["items"]) == [near(kv, 0.1) for kv in (10, 20, 30)]
    assert answer["grid"][0]["rows"][1]["cells"][1] == "Bypass PN 160"


@pytest.mark.parametrize(
    "header", ["Vazão (mil m³/dia)", "Zorp (10³ m3/h)", "Zorp Tsd. m³/h", "Zorp (migliaia m3/h)", "Zorp (quux m3/h)"]
)
def test_a_factor_before_a_unit_is_never_dropped(api, header):
    (line,) = api.lines(f"{WATER}{header}|dP (bar)\nA-1|liquid|1|2|1", columns=json.dumps({header: "flow"}))
    assert line["errors"][0]["pointer"] == "/flow"


def test_a_known_word_before_a_unit_leaves_it_a_unit(api):
    lines = api.lines(f"{WATER}Zorp (in m3/h)|dP (bar)\nA-1|liquid|1|2|1", columns='{"D": "flow"}')
    assert kvs(lines) == [near(2, 0.1)]


@pytest.mark.parametrize(
    ("service", "tags"),
    [("Peroxide (deleted)", []), ("Peroxyde - supprimée", []), ("Cooler (positioner deleted)", ["A-1"])],
)
def test_a_service_may_end_by_withdrawing_its_line(api, service, tags):
    lines = api.lines(f"{DUTY}|Service\n{ROW}|{service}\n{ROW.replace('A-1', 'B-1')}|Heater")
    assert [line["tag"] for line in lines] == [*tags, "B-1"]


def test_a_design_pressure_with_its_symbol_is_no_drop(api):
    (line,) = api.lines(f"{WATER}Flow (m3/h)|P1 (barg)|Auslegungsdruck DP (barg)\nA-1|liquid|1|10|20|16")
    assert [error["code"] for error in line["errors"]] == ["missing_field"]


def test_an_unknown_unit_in_a_column_of_units_fails_only_its_line(api):
    rows = "A-1|liquid|1|10|m3/h|1\nB-1|liquid|1|10|t/h|1\nC-1|liquid|1|10|zorp/h|1"
    lines = api.lines(f"{WATER}Flow|Quux|dP (bar)\n{rows}")
    assert [line["status"] for line in lines] == ["ok", "ok", "error"]


def test_a_case_of_two_words_holds_for_headers_that_their_unit_names(api):
    columns = ("Flow (m3/h)", "Inlet (barg)", "Outlet (barg)")
    header = "|".join(f"{case} {column}" for case in ("Summer low", "Winter peak") for column in columns)
    assert kvs(api.lines(f"{WATER}{header}\nA-1|liquid|1|10|8|4|30|6|5")) == [near(5, 0.1), near(30, 0.1)]


def test_two_unknown_flows_are_offered_as_two_cases(api):
    table = f"{WATER}Zorp (m3/h)|Quux (m3/h)|dP (bar)\nA-1|liquid|1|10|20|1"
    answers = [question["options"][0]["set"]["columns"] for question in api.upload(table).json["questions"]]
    assert kvs(api.lines(table, columns=json.dumps(answers[0] | answers[1]))) == [near(10, 0.1), near(20, 0.1)]


def test_a_forms_cell_may_hold_a_unit_for_each_part_of_its_label(api):
    (line,) = api.lines(f"{FORM}Design press. / temp.|kg/cm2 g / deg C|158 / 70", catalog="typical")
    assert line["result"]["selected"].get("pressure_class", 0) >= 1500 or line["result"]["selected"]["pn"] >= 160


def test_two_cells_of_a_form_are_no_header_of_pipes(api):
    assert kvs(api.lines(f"{FORM}Valve type|Segment\nBody material|CF8M")) == [near(kv, 0.1) for kv in (10, 20, 30)]


def test_a_three_way_valve_is_named_in_any_language(api):
    assert "3-weg" in "".join(critical(api.lines(f"{DUTY}|Zorp\n{ROW}|3-weg mengend", catalog="typical")[0]))


def test_a_waters_temperature_is_the_fluids(api):
    (line,) = api.lines(f"{DUTY.replace('T (°C)', 'Water temp (°C)')}\n{ROW}")
    assert (line["result"]["temperature"], critical(line)) == ({"value": 20, "unit": "degC"}, [])


def test_a_size_after_the_word_pipe_is_the_pipes(api):
    answer = api.upload(f"{FORM}Rohrleitung|Nennweite|DN 100").json
    assert [column["field"] for column in answer["columns"] if "Nennweite" in column["header"]] == ["inlet_pipe"]


def test_a_share_of_glycol_beside_water_is_not_passed_over(api):
    assert "seems to hold a concentration" in critical(api.lines(f"{DUTY}|Glycol %\n{ROW}|30")[0])[0]


def test_a_property_at_a_reference_temperature_is_offered_with_that_doubt(api):
    (question,) = api.upload(f"{WATER}Flow (m3/h)|dP (bar)|Visc. (cSt @ 50°C)\nA-1|liquid|1|9|1|380").json["questions"]
    assert question["options"][0]["label"] == "viscosity, if it is the same at the inlet's temperature"


def test_a_valves_reference_is_its_tag_in_a_selection(api):
    assert api.lines(f"{DUTY.replace('Tag', 'Valve ref')}\n{ROW}", catalog="typical")[0]["tag"] == "A-1"


@pytest.mark.parametrize(
    "note", ["NOTES: 1. Characterized ball. 2. Zorp.", "Nota: presenza di H2S, materiali secondo NACE"]
)
def test_any_sentence_below_a_table_is_quoted_on_its_lines(api, note):
    (line,) = api.lines(f"Plant list for the zorp works\n{DUTY}\n{ROW}\n{note}", catalog="typical")
    quoted = str([warning for warning in line["result"]["warnings"] if "Row" in warning["message"]])
    assert (note in quoted, "zorp works" in quoted) == (True, False)


def test_a_forms_kind_of_actuator_is_quoted_on_its_line(api):
    (line,) = api.lines(f"{FORM}Fail action|Close||Actuator type|Spring diaphragm", catalog="typical")
    assert "Spring diaphragm" in str(line["result"]["warnings"])


def test_a_box_without_a_tick_asks_for_nothing(api):
    assert not critical(api.lines(f"{FORM}Werkstoff|☐ 1.0619|☒ 1.4408|☐ 1.6220", catalog="typical")[0])


@pytest.mark.parametrize(("title", "mbar"), [("Site : altitude 1000 m", 899), ("Elevation 6,562 ft", 795)])
def test_a_sites_altitude_is_offered_as_its_pressure(api, title, mbar):
    (question,) = api.upload(f"{title}\n{DUTY}\n{ROW}").json["questions"]
    assert question["options"][0]["set"] == {"atmospheric_pressure": f"{mbar} mbar"}  # from the ISO 2533 table


def test_the_type_of_an_existing_valve_is_not_asked_for(api):
    rows = [
        [*DUTY.split("|"), "Existing valve", None],
        [*[None] * 6, "Size", "Type"],
        [*ROW.split("|"), "DN50", "Needle"],
    ]
    answer = api.upload(workbook(rows, lambda book: book.active.merge_cells("G1:H1")), catalog="typical").json
    assert "valve_type" not in [column.get("field") for column in answer["columns"]]


@pytest.mark.parametrize(
    ("header", "field"), [("dP at min flow (bar)", "pressure_drop"), ("SG min", "specific_gravity")]
)
def test_a_lone_column_of_one_case_is_said_to_serve_the_others(api, header, field):
    other = "SG" if field == "pressure_drop" else "dP (bar)"
    lines = api.lines(f"Tag|Phase|Flow min (m3/h)|Flow max (m3/h)|{header}|{other}\nA-1|liquid|10|40|1|1")
    said = [f"{field} is given for one case only" in str(line["result"]["assumptions"]) for line in lines]
    assert (said, kvs(lines)) == ([False, True], [near(10, 0.002), near(40, 0.002)])


def test_a_correction_within_a_merged_cell_holds(api):
    rows = [
        ["Tag", "Phase", "SG", "dP (bar)", "Flow min (m3/h)", "Flow max (m3/h)"],
        ["A-1", "liquid", 1, 1, "as item 2", None],
    ]
    data = workbook(rows, lambda book: book.active.merge_cells("E2:F2"))
    assert kvs(api.lines(data, cells='{"E2": "8", "F2": "36"}')) == [near(8, 0.002), near(36, 0.002)]


def test_a_brewers_barrel_is_refused_and_an_oil_barrel_named(api):
    table = "Tag|Service|Phase|SG|Flow (bbl/hr)|dP (psi)\nA-1|Beer to filler|liquid|1|60|1\nA-2|Crude|liquid|1|60|1"
    beer, crude = api.lines(table)
    assert "a brewer's has 31" in str(beer["errors"])
    assert (crude["result"]["cv"], "42 US gallons" in str(crude["result"]["assumptions"])) == (near(42, 0.002), True)


@pytest.mark.parametrize("cells", ["Density (kg/Nm3)|1.2505", "Density|1.2505 kg/Nm³"])
def test_a_normal_density_gives_the_molar_mass(api, cells):
    def kv(header, cell):
        table = f"Tag|Phase|Flow (kg/h)|P1 (bara)|P2 (bara)|T (°C)|{header}\nA-1|gas|500|5|4|20.5|{cell}"
        return kvs(api.lines(table))[0]

    assert kv(*cells.split("|")) == near(
        kv("Molar mass", 28.013), 0.1
    )  # nitrogen, which is 0.05 % denser than an ideal gas


def test_a_header_given_as_a_field_is_told_the_fields_name(api):
    assert "Did you mean name?" in str(api.upload(f"{DUTY}|Zorp\n{ROW}|a", columns='{"Zorp": "case"}').json)


def test_an_option_does_not_touch_a_selection_whose_cases_give_that_field(api):
    table = "Tag|Fluid|Flow (m3/h)|P1 (barg)|P2 (barg)|T (°C)\nA-1|water|10|5|4|20"
    with_option, without = (api.lines(table, catalog="typical", **more)[0] for more in ({"fluid": "steam"}, {}))
    assert with_option["result"] == without["result"]


@pytest.mark.parametrize("tag", ["CV-4 THRU 7", "TV 10 bis 14", "FV-1 and FV-2", "FV-1~3"])
def test_a_range_of_tags_may_be_several_valves(api, tag):
    (line,) = api.lines(f"Tag|Fluid|Flow (m3/h)|P1 (barg)|P2 (barg)|T (°C)\n{tag}|water|10|5|4|20", catalog="typical")
    assert "may stand for several valves" in critical(line)[0]


def test_a_slurry_of_known_density_gets_no_drilled_cage(api):
    table = "Tag|Phase|Flow (m3/h)|P1 (barg)|P2 (barg)|Slurry SG|solids_percent\nA-1|liquid|10|5|4|1.3|12"
    (line,) = api.lines(table, catalog="typical")
    assert "Solids would block" in str(line["result"]["rejected"])
    assert not critical(line)
