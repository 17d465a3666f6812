"""What a list says beside a value, or on another sheet, is used or named."""

import json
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
    ("cell", "warns"),
    [
        ("Cooling water (3 off)", True),
        ("Bypass, fail open", True),
        ("3-way mixing", True),
        ("On/off isolation", True),
        ("150# steam to tank", False),
    ],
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
    assert "Zorp Page" in str(api.upload(f"{FORM}Zorp|Page\nMaterial|WCB", catalog="typical").json["unused_text"])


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


def on_a_form(api, rest):
    (line,) = api.lines(FORM + rest, catalog="typical")
    return line


@pytest.mark.parametrize(
    "section",
    [
        "LIMIT SWITCHES\nMake|Acme\nQuantity|2",
        "FINS DE COURSE\nQuantité|2",
        "BYPASS VALVE\nRating|800#",
        "Actuator\nBody material|CF8M",
        "AIR FILTER REGULATOR\nDesign pressure|40 barg",
        "SOLENOID VALVE\nFail position|Normally open",
        "Positioner|Body material|CF8M",
    ],
)
def test_what_stands_under_another_part_is_in_doubt_and_chooses_no_valve(api, section):
    line = on_a_form(api, section)
    assert line["result"]["selected"] == on_a_form(api, "")["result"]["selected"]
    assert line["result"].get("quantity", 1) == 1
    assert "was not read" in critical(line)[0]


def test_the_next_heading_ends_a_section(api):
    line = on_a_form(api, "SOLENOID VALVE\nBody material|Brass\nBODY\nBody material|CF8M\nCOMMERCIAL\nQuantity|3")
    assert (line["result"]["selected"]["body_material"], line["result"]["quantity"], critical(line)) == ("CF8M", 3, [])


def test_a_pipes_size_and_material_are_not_the_valves(api):
    line = on_a_form(api, 'Pipe|Material|CF8M|Size|3"')
    assert line["result"]["selected"] == on_a_form(api, 'Line size|3"')["result"]["selected"]


def test_the_ambient_temperature_is_not_the_fluids(api):
    form = FORM.replace("Phase|liquid", "Fluid|water") + "AMBIENT CONDITIONS\nTemperature|°C|5|25|45"
    assert all(line["errors"][0]["code"] == "column_not_read" for line in api.lines(form))


def test_an_accessorys_quantity_in_a_table_is_not_the_valves(api):
    (line,) = api.lines(f"||||||Limit switches\n{DUTY}|Type|Qty\n{ROW}|Prox|2", catalog="typical")
    assert line["result"].get("quantity", 1) == 1


@pytest.mark.parametrize("row", ["Zorp|dicht", "Actuator|Type|Spring|Fail|Open"])
def test_a_fail_action_after_an_unknown_label_is_not_lost(api, row):
    line = on_a_form(api, row)
    assert critical(line) or line["result"]["selected"]["fail_action"] == "open"


@pytest.mark.parametrize(
    ("tag", "warns"),
    [
        ("FV-101/102", True),
        ("FV-101/201", True),
        ("FV-118 (typ. 4)", True),
        ("FV-115 AB", True),
        ("FV-201A-D", True),
        ("FV-3 (2 off)", True),
        ("FV-9 (x3)", True),
        ("FV-101/1", False),
    ],
)
def test_a_tag_may_stand_for_several_valves(api, tag, warns):
    assert bool(critical(api.lines(f"{DUTY}\n{ROW.replace('A-1', tag)}", catalog="typical")[0])) == warns


def test_a_total_flow_beside_several_valves_is_a_doubt(api):
    (line,) = api.lines(f"{DUTY.replace('Flow', 'Total flow')}|Qty\n{ROW}|3", catalog="typical")
    assert "If they share it" in critical(line)[0]


def test_columns_may_give_a_unit_and_leave_the_cases_of_a_cell(api):
    table = "Tag|Phase|SG|dP (bar)|Flow min/max (zorps)\nA-1|liquid|1|1|10 / 30"
    lines = api.lines(table, columns='{"E": {"field": "flow", "unit": "m3/h"}}')
    assert [line["result"]["kv"] for line in lines] == [near(10, 0.1), near(30, 0.1)]


def test_columns_may_name_a_normal_density(api):
    table = "Tag|Phase|Flow (kg/h)|P1 (bara)|P2 (bara)|T (°C)|{}\nA-1|gas|100|5|4|20|{}"
    (line,) = api.lines(table.format("Zorp", 1.25), columns='{"Zorp": {"field": "density", "unit": "kg/Nm3"}}')
    assert line["result"]["kv"] == near(api.lines(table.format("MW", 28.02))[0]["result"]["kv"], 0.05)


MAIL = "Dear all, please quote:\nTag: A-1\nFluid: water\nFlow: 20 m3/h\nP1: 9,5 barg\nP2: 5,5 barg\nT: 20 °C\n"


def test_a_mail_keeps_its_decimal_commas_and_its_other_lines(api):
    answer = api.upload(f"{MAIL}Quantità: n. 2\nZorp: quux", catalog="typical").json
    (line,) = api.lines(f"{MAIL}Quantità: n. 2", catalog="typical")
    assert (line["result"]["quantity"], "Zorp: quux" in str(answer["unused_text"])) == (2, True)
    assert api.lines(MAIL)[0]["result"]["kv"] == near(10, 0.2)


def test_a_flow_as_a_share_of_another_fails(api):
    form = "Tag||FV-1|FV-2\nFluid||water|water\nFlow normal|m3/h|8|9\nFlow max|% of normal|120|130\ndP|bar|1|1"
    assert "% of normal" in str([line.get("errors") for line in api.lines(form)])


@pytest.mark.parametrize(("header", "cell"), [("Zorp [bar(ü)]", "6"), ("P.zorra [bar(r)]", "6"), ("Zorp", "6 barg")])
def test_an_offered_answer_keeps_the_columns_unit(api, header, cell):
    table = f"Tag|Phase|SG|Flow (m3/h)|P2 (barg)|{header}\nA-1|liquid|1|20|2|{cell}"
    assert answered(api, table, "inlet pressure")[0]["result"]["kv"] == near(10, 0.1)


def test_a_cell_may_say_absolute_under_a_gauge_header(api):
    (line,) = api.lines("Tag|Phase|SG|Flow (m3/h)|P1 (bar g)|P2 (bar g)\nA-1|liquid|1|20|4|1.01325 (a)")
    assert line["result"]["kv"] == near(10, 0.1)


PAIRS = "Tag: FV-{}\nFluid: water\nFlow: 40 m3/h\nP1: 6 barg\nP2: 4 barg\nT: 30 °C\n"


@pytest.mark.parametrize("form", ["Dear Sirs,\n\n{}\n\n" + PAIRS.format(1), PAIRS.format(1) + "{}"])
@pytest.mark.parametrize(
    "text", ["Please quote 3 off, as follows:", "The valve must be Class 600.", "The flow has gone up to 60 m3/h."]
)
def test_a_sentence_around_a_form_is_quoted(api, form, text):
    assert text in critical(api.lines(form.format(text), catalog="typical")[0])[0]


def test_common_data_is_named_on_the_forms_that_lack_it(api):
    mail = f"Common data for all valves\nRating: Class 600\n\n{PAIRS.format(1)}\n{PAIRS.format(2)}"
    first, second = api.lines(mail, catalog="typical")
    assert (critical(first), "nearest form only" in critical(second)[0]) == ([], True)


def test_a_figure_in_brackets_is_a_case_or_a_doubt(api):
    table = "Tag|Phase|SG|dP (bar)|{} m3/h\nA-1|liquid|1|1|4 (9)"
    assert [line["result"]["kv"] for line in api.lines(table.format("Flow norm (max)"))] == [near(4, 0.1), near(9, 0.1)]
    assert "no such footnote" in critical(api.lines(table.format("Flow"))[0])[0]


@pytest.mark.parametrize(
    ("header", "cell"),
    [("Actuator remarks", "cancelled"), ("Positioner status", "Not required"), ("Remarks", "by others")],
)
def test_what_may_be_said_of_a_part_withdraws_no_valve(api, header, cell):
    assert cell in str(selected(api, header, cell)["result"]["warnings"])


def test_a_fluid_that_is_called_liquid_is_not_sized_as_a_gas(api):
    (line,) = api.lines(f"{DUTY}\nA-1|Liquid ammonia|20|8|4|30")
    assert line["errors"][0]["code"] == "wrong_phase"


def test_a_lone_greatest_drop_is_a_question(api):
    table = "Tag|Phase|SG|Flow (m3/h)|Δp max (bar)\nA-1|liquid|1|10|16"
    assert "the shut valve" in critical(api.lines(table)[0])[0]
    assert not critical(answered(api, table, "at this flow")[0])


def test_a_fail_action_that_contradicts_itself_fails(api):
    assert selected(api, "Fail action", "Air to open / fail open")["errors"][0]["pointer"] == "/fail_action"
    assert selected(api, "Fail action", "Air to open, fail closed")["result"]["selected"]["fail_action"] == "close"


def test_a_last_column_of_numbers_may_be_the_quantity(api):
    table = f"{DUTY}|No.\n{ROW}|24"
    assert answered_in_selection(api, table, "quantity")["quantity"] == 24
    assert not critical(api.lines(f"No.|{DUTY}\n24|{ROW}", catalog="typical")[0])


def answered_in_selection(api, table, label):
    (question,) = api.upload(table, catalog="typical").json["questions"]
    (option,) = [option["set"] for option in question["options"] if option["label"] == label]
    return api.lines(table, catalog="typical", columns=json.dumps(option["columns"]))[0]["result"]


def test_a_share_by_volume_is_not_taken_by_mass(api):
    form = "Tag|A-1\nFluid|ethanol\nConcentration|% v/v|55\nFlow|m3/h|1\nP1|barg|3\ndP|bar|1\nT|°C|20"
    assert "share by mass" in api.lines(form)[0]["errors"][0]["detail"]


def test_a_heat_up_flow_is_a_case(api):
    lines = api.lines("Tag|Phase|SG|dP (bar)|Flow, normal (m3/h)|Flow, heat-up (m3/h)\nA-1|liquid|1|1|20|55")
    assert [line["result"]["kv"] for line in lines] == [near(20, 0.1), near(55, 0.1)]


def test_a_forms_unit_may_be_in_thousands(api):
    form = "Tag|A-1\nFluid|nitrogen\nFlow|{}\nP1|barg|30\ndP|bar|1\nT|°C|20"
    (scaled,), (plain,) = (api.lines(form.format(flow)) for flow in ("10³ Nm³/h|2.5", "Nm3/h|2500"))
    assert scaled["result"]["kv"] == near(plain["result"]["kv"])


def test_a_drop_in_feet_is_a_head(api):
    (line,) = api.lines("Tag|Phase|SG|Flow (gpm)|PD\nA-1|liquid|1|20|9.24 ft")
    assert line["result"]["cv"] == near(20 / sqrt(9.24 / 2.31), 0.1)


@pytest.mark.parametrize(
    "row", ["Fail action|Open||Close|X", "Leakage class|IV||V|X", "Body material|WCB||CF8M|X", "Rating|150|300|600"]
)
def test_a_choice_that_is_marked_with_a_cross_is_not_passed_over(api, row):
    line = on_a_form(api, row)
    assert "errors" in line or critical(line)


def test_a_figure_under_duty_is_named(api):
    assert '"Duty"' in str(selected(api, "Duty", "40")["result"]["assumptions"])


@pytest.mark.parametrize("tag", ["TBA", "new", "FV-XXX", "?", "FV-"])
def test_rows_with_an_open_tag_are_valves_of_their_own(api, tag):
    row = ROW.replace("A-1", tag)
    assert [line["tag"] for line in api.lines(f"{DUTY}\n{row}\n{row}", catalog="typical")] == [
        f"{tag} (A2)",
        f"{tag} (A3)",
    ]


def test_one_tag_on_two_services_is_a_doubt(api):
    (line,) = api.lines(f"{DUTY}|Service\n{ROW}|Feed\n{ROW}|Drain", catalog="typical")
    assert "different services" in critical(line)[0]


@pytest.mark.parametrize(
    "table",
    [
        f"||Operating||||Design\n{DUTY}|Flow (m3/h)|Pressure (barg)|T (°C)\n{ROW}|24|16|300",
        f"{DUTY}|Design P (barg)|DT (°C)\n{ROW}|16|300",
    ],
)
def test_a_design_temperature_beside_the_design_pressure_is_the_bodys(api, table):
    # ASME B16.34 rates Class 150 in WCB for 10.2 bar at 300 °C.
    assert api.lines(table, catalog="typical")[0]["result"]["selected"]["pressure_class"] == 300


@pytest.mark.parametrize(
    "table",
    [
        "|||Coil\nTag|Fluid|Flow (m3/h)|Pressure drop (kPa)\nA-1|water|10|15",
        "Tag|A-1\nFluid|water\nFlow|10 m3/h\nP1|4 barg\nHEAT EXCHANGER DATA\nPressure drop|0.3 bar",
    ],
)
def test_another_equipments_drop_is_not_the_valves(api, table):
    assert "column_not_read" in [error["code"] for error in api.lines(table)[0]["errors"]]


def test_a_format_that_scales_by_a_thousand_needs_no_unit_of_its_own(api):
    def scale(book):
        book.active["D2"].number_format = "#,##0.00,"

    data = workbook([["Tag", "Phase", "SG", "Flow (m3/h)", "dP (bar)"], ["A-1", "liquid", 1, 400, 1]], scale)
    assert api.lines(data)[0]["result"]["kv"] == near(0.4, 0.1)


@pytest.mark.parametrize("title", ["Faena a 3.200 m.s.n.m.", "Site at 3200 masl", "Werk 900 m ü. NN"])
def test_a_height_above_the_sea_is_an_altitude(api, title):
    assert "Atmospheric pressure" in critical(api.lines(f"{title}\n{DUTY}\n{ROW}")[0])[0]


def test_a_compound_of_nitrogen_is_not_nitrogen(api):
    table = "Tag|Fluid|Flow (kg/h)|P1 (barg)|P2 (barg)|T (°C)\nA-1|{}|20|6|4|20"
    assert api.lines(table.format("Ossido di azoto"))[0]["errors"][0]["code"] == "unknown_fluid"
    (named,), (known,) = (api.lines(table.format(name)) for name in ("Protossido di azoto", "N2O"))
    assert named["result"]["cv"] == known["result"]["cv"]


def test_a_forms_unit_with_a_factor_is_never_taken_without_it(api):
    assert "x10³ cP" in api.lines(f"{FORM}Viscosity|x10³ cP|2.5|2.5|2.5")[0]["errors"][0]["detail"]


@pytest.mark.parametrize("header", ["Nº válvulas", "No. valves", "Nombre de vannes"])
def test_a_number_of_valves_is_no_tag(api, header):
    line = selected(api, header, "6")
    assert (line["tag"], line["result"]["quantity"]) == ("A-1", 6)


def test_the_least_air_is_the_supply(api):
    line = selected(api, "Fail action|Min. air (barg)", "FC|2.5")
    assert line["result"]["selected"]["actuator"]["air_supply"]["value"] == near(2.5)


def test_water_with_no_glycol_is_water(api):
    assert (
        selected(api, "Concentration (%)", "0")["result"]["selected"]
        == selected(api, "Item", "1")["result"]["selected"]
    )


def test_barrels_beside_two_gravities_may_be_those_at_60_f(api):
    table = "Tag|Phase|Flow (BPSD)|dP (psi)|T (°F)|SG @ 60°F|SG\nA-1|liquid|9500|50|400|0.81|0.67"
    assert "If they hold at 60 °F" in critical(api.lines(table)[0])[0]
    assert not critical(api.lines(table, liquid_volume_basis="actual")[0])


def test_a_range_of_heads_can_be_answered(api):
    head = "Tag|Fluid|Flow min (m3/h)|Flow max (m3/h)|Upstream head min (m)|Upstream head max (m)|P2 (barg)"
    lines = answered(api, f"{head}\nA-1|water|10|40|20.4|40.8|1", "a range")
    assert lines[1]["result"]["kv"] == near(40, 0.3)


@pytest.mark.parametrize("factor", ["10⁻³", "10^-3", "(x10)", "10E-3"])
def test_no_answer_drops_a_factor_before_a_unit(api, factor):
    table = f"Tag|Phase|SG|Flow (m3/h)|dP (bar)|Viscosity {factor} Pa.s\nA-1|liquid|1|10|1|0.25"
    answer = api.upload(table, columns='{"F": "viscosity"}').json
    assert ("errors" in answer["items"][0], answer.get("questions")) == (True, None)


def test_a_bare_flow_beside_one_in_another_unit_is_a_doubt(api):
    form = "Tag||FV-1|FV-2\nFluid||water|water\nFlow max|kg/h|900|18 m3/h\nFlow min|kg/h|300|3\ndP|bar|1|1"
    assert [bool(critical(line)) for line in api.lines(form)] == [False, False, True, True]


def test_a_further_row_of_units_may_have_a_heading(api):
    head = "Tag|Phase|SG|Flow (m3/h)|dP (kPa)\nA-1|liquid|1|10|100\n"
    lines = api.lines(f"{head}Small valves|||L/h|bar\nA-2|liquid|1|2000|4")
    assert [line["result"]["kv"] for line in lines] == [near(10, 0.1), near(1, 0.1)]


@pytest.mark.parametrize("cell", ["Class VI (bubble tight)", "Class VI bubble tight"])
def test_a_leakage_class_may_have_a_remark_after_it(api, cell):
    result = on_a_form(api, f"Seat leakage||{cell}")["result"]
    assert result["selected"]["seat_leakage"]["leakage_class"] == "VI"
    assert 'The part "bubble tight"' in str(result["assumptions"])


def test_a_rating_that_stands_apart_on_a_form_is_a_question(api):
    form = f"{FORM}Line size|DN 80||PN 100"
    assert "Line size in column D" in critical(on_a_form(api, "Line size|DN 80||PN 100"))[0]
    (question,) = api.upload(form, catalog="typical").json["questions"]
    (line,) = api.lines(form, catalog="typical", columns=json.dumps(question["options"][0]["set"]["columns"]))
    assert line["result"]["selected"] == on_a_form(api, "Line size|DN 80\nRating|PN 100")["result"]["selected"]


TWO_FLOWS = "Tag|Fluid|Flow min / max (t/h)|P1 (barg)|P2 (barg)|{}\nV1|water|15 / 95|8.5|7.7|70 / 140"


@pytest.mark.parametrize("header", ["Temperature operating / design (°C)", "Temp in/out (°C)"])
def test_a_header_of_two_parts_keeps_its_figures_from_the_flows_cases(api, header):
    assert [line["result"]["temperature"]["value"] for line in api.lines(TWO_FLOWS.format(header))] == [70, 70]


def test_two_figures_under_a_plain_header_go_to_the_flows_cases_as_an_assumption(api):
    results = [line["result"] for line in api.lines(TWO_FLOWS.format("Temperature (°C)"))]
    assert [result["temperature"]["value"] for result in results] == [70, 140]
    assert all("in their order" in str(result["assumptions"]) for result in results)


@pytest.mark.parametrize(("bare", "inches"), [("2-1/2", '2.5"'), ("1 1/2", '1.5"'), ("1½", '1.5"')])
def test_a_bare_size_with_a_fraction_is_in_inches(api, bare, inches):
    lines = api.lines(f"{DUTY}|Valve size|Line size\n{ROW}|{bare}|4\n{ROW}|{inches}|4")
    assert lines[0]["result"]["factors"] == lines[1]["result"]["factors"]


@pytest.mark.parametrize("header", ["Presión barométrica", "Pressione barometrica", "Pression barométrique"])
def test_a_barometric_pressure_is_the_sites(api, header):
    answer = api.lines(f"Fluid|Flow (m3/h)|P1 (barg)|P2 (bara)|{header} (bara)\nwater|10|2|1|0.6")
    assert answer[0]["result"]["pressure_drop"]["value"] == near(1.6, 0.01)


def test_a_name_that_may_be_water_is_one_question_for_all_its_lines(api):
    table = "Fluid|Flow (m3/h)|dP (bar)\nWhite water|10|1\nWhite water|20|1"
    (question,) = api.upload(table).json["questions"]
    lines = api.lines(table, cells=json.dumps(question["options"][0]["set"]["cells"]))
    assert [line["result"]["kv"] for line in lines] == [near(10, 0.1), near(20, 0.1)]


def test_a_label_and_its_value_below_the_table_are_no_line(api):
    assert len(api.lines(f"{DUTY}\n{ROW}\nConsegna: 8 settimane")) == 1


def test_a_loops_number_is_the_tag_where_no_other_column_is(api):
    (line,) = api.lines("Loop #|Fluid|Flow (m3/h)|dP (bar)\nFV-101|water|10|1")
    assert line["tag"] == "FV-101"


def test_a_figure_in_brackets_is_no_case_where_the_flows_have_a_slash(api):
    lines = api.lines("Tag|Fluid|Flow min / max (t/h)|P1 (barg)|dP (bar)\nV1|water|15 / 95|6 (87)|1")
    assert [line["status"] for line in lines] == ["error", "error"]


def test_quantities_for_duty_and_spare_are_a_question(api):
    answer = api.upload(f"{DUTY}|Qty duty|Qty spare\n{ROW}|2|1", catalog="typical").json
    assert [question["options"][0]["label"] for question in answer["questions"]] == ["quantity", "quantity"]


def test_a_share_of_glycol_may_be_the_concentration(api):
    table = "Fluid|Glycol (%)|Flow (m3/h)|dP (bar)|T (°C)\nethylene glycol|30|10|1|20"
    (line,) = answered(api, table, "concentration percent, by mass")
    assert line["result"]["properties"]["density"]["value"] == near(1038, 0.3)  # CRC Handbook, 30 % at 20 °C


def test_a_total_whose_sum_was_never_calculated_is_no_line(api):
    rows = [["Tag", "Fluid", "Flow (m3/h)", "dP (bar)"], ["A-1", "water", 10, 1], ["Total", None, "=SUM(C2:C2)"]]
    assert len(api.lines(workbook(rows))) == 1


@pytest.mark.parametrize("cell", ["62 GPM (min 12 GPM)", "2400 kg/hr max, 600 kg/hr min"])
def test_two_cases_in_a_cell_are_told_to_take_a_row_each(api, cell):
    (line,) = api.lines(f"Fluid|Flow|dP (bar)\nwater|{cell}|1")
    assert "a row or a column of its own" in line["errors"][0]["detail"]


def test_a_valves_reference_is_its_tag_without_a_catalogue_too(api):
    assert api.lines("Valve Ref|Fluid|Flow (m3/h)|dP (bar)\nCV/01/01|water|10|1")[0]["tag"] == "CV/01/01"


@pytest.mark.parametrize(
    ("cell", "flows"),
    [
        ("150 gpm normal, 190 gpm max", {"normal": 150, "maximum": 190}),
        ("2,400 gpm max, 600 gpm min", {"maximum": 2400, "minimum": 600}),
        ("62 gpm (min 12 gpm)", {"normal": 62, "minimum": 12}),
    ],
)
def test_a_flow_in_a_mail_may_name_its_cases(api, cell, flows):
    lines = api.lines(f"Tag: A-1\nFluid: water\nFlow: {cell}\nPressure drop: 4 psi", decimal_mark="point")
    assert {line["case"]: line["result"]["cv"] for line in lines} == {k: near(q / 2, 0.1) for k, q in flows.items()}


@pytest.mark.parametrize("cell", ["62 gpm (14 m3/h)", "62 gpm, 70 gpm", "62 gpm max, 2 pumps"])
def test_two_figures_in_a_mail_are_no_cases_without_their_names(api, cell):
    (line,) = api.lines(f"Tag: A-1\nFluid: water\nFlow: {cell}\nPressure drop: 4 psi")
    assert line["status"] == "error"


@pytest.mark.parametrize(
    "table", [f"200 TPD caustic expansion\n{DUTY}\n{ROW}", f"Partida|{DUTY}\n1|{ROW}\n2|{ROW.replace('A-1', 'A-2')}"]
)
def test_a_plants_capacity_and_an_items_number_raise_no_doubt(api, table):
    assert not critical(api.lines(table)[0])


def test_a_sizes_thread_is_named_as_unused(api):
    (line,) = api.lines(f'{DUTY}|Line size|Valve size\n{ROW}|4" BSP|3"')
    assert line["result"]["factors"]["fp"] < 1
    assert 'The part "BSP"' in str(line["result"]["assumptions"])


def test_a_flow_in_thousands_of_kilograms(api):
    (line,) = api.lines("Phase|SG|Flow (kg/h x 1000)|dP (bar)\nliquid|1|24|4")
    assert line["result"]["kv"] == near(12, 0.2)


def test_a_dry_gas_is_that_gas(api):
    table = "Fluid|Flow (kg/h)|P1 (barg)|P2 (barg)|T (°C)\nChlorine gas (dry)|100|2|1|40\nChlorine|100|2|1|40"
    first, second = api.lines(table)
    assert first["result"]["cv"] == second["result"]["cv"]


def test_a_share_in_a_flows_header_is_not_its_unit(api):
    table = "Fluid|Flow unit|Flow at 20% load|dP (bar)\nwater|m3/h|10|1"
    (line,) = api.lines(table, columns=json.dumps({"Flow at 20% load": "flow"}))
    assert line["result"]["kv"] == near(10, 0.1)


def test_a_unit_of_noise_may_name_its_limit(api):
    line = selected(api, "MAX dBA", "85")
    assert line["result"]["selected"] == selected(api, "Max noise", "85")["result"]["selected"]
    assert "MAX dBA" not in str(line["result"]["assumptions"])


@pytest.mark.parametrize("cell", ["2 units", "02 peças", "2 pièces"])
def test_a_quantity_may_say_what_it_counts(api, cell):
    assert selected(api, "Qty", cell)["result"]["quantity"] == 2


def test_a_normal_density_may_be_a_gass(api):
    table = "Phase|Normdichte (kg/m3)|Flow (kg/h)|P1 (bara)|P2 (bara)|T (°C)\ngas|1.25|100|2|1.5|20"
    (line,) = answered(api, table, "a gas's, at 0 °C and 1 atm")
    assert line["result"]["properties"]["molar_mass"] == near(1.25 * 22.414, 0.01)


@pytest.mark.parametrize("cell", ["7 1/2 GPM", "7½ GPM", "7-1/2 gpm"])
def test_a_flow_may_have_a_fraction(api, cell):
    (line,) = api.lines(f"Phase|SG|Flow|dP (psi)\nliquid|1|{cell}|9")
    assert line["result"]["cv"] == near(2.5, 0.1)


def test_a_schedule_in_spanish(api):
    first, second = api.lines(f'{DUTY}|Valve size|Line size\n{ROW}|2"|4" céd. 80\n{ROW}|2"|4" sch 80')
    assert first["result"]["factors"] == second["result"]["factors"]


AIR_FORM = "Tag: {}\nFluid: air\nFlow: 100 kg/h\nInlet pressure: 1 barg\nOutlet pressure: 0.5 barg\nT: 20 °C\n\n"


@pytest.mark.parametrize("common", ["Atmospheric pressure: 0.8 bar", "Viscosity: 0.02 cP", "Body material: CF8M"])
def test_data_above_the_first_of_several_forms_is_named_on_the_others(api, common):
    first, second = api.lines(f"{common}\n\n{AIR_FORM.format('A-1')}{AIR_FORM.format('A-2')}", catalog="typical")
    assert not critical(first)
    assert common.partition(":")[0] in critical(second)[0]


def test_a_label_that_stands_once_above_several_forms_does_not_join_them(api):
    lines = api.lines(f"Your ref: 4711\n\n{AIR_FORM.format('A-1')}{AIR_FORM.format('A-2')}")
    assert [line["tag"] for line in lines] == ["A-1", "A-2"]


def test_water_gas_is_not_steam(api):
    (line,) = api.lines(AIR_FORM.format("A-1").replace("air", "water gas").replace("20 °C", "200 °C"))
    assert line["status"] == "error"


WATER_FORM = "Fluid: water\nFlow: 10 m3/h\nPressure drop: 1 bar\n\n"


@pytest.mark.parametrize(
    "rest",
    ["Tag: FV-2\nSame as above", f"Tag: FV-2\nFluid: water\n\nTag: FV-3\n{WATER_FORM}", f"Item: FV-2\n{WATER_FORM}"],
)
def test_a_tag_without_a_form_of_its_own_is_not_lost(api, rest):
    assert api.lines(f"Tag: FV-1\n{WATER_FORM}{rest}")[-1]["errors"][0]["code"] == "conflicting_fields"


SECTIONS = "{}\n|||m3/h|kPa|\nA-1|liquid|1|10|100|1\n{}\nA-2|liquid|1|2000|4|1"
ENGLISH = "Tag|Phase|SG|Flow|dP|Qty"


@pytest.mark.parametrize("row", ["Small|liquid||L/h|bar|pcs", "Small|||Virtaus (L/h)|Paine-ero (bar)|"])
def test_a_further_row_of_units_may_hold_other_words(api, row):
    lines = api.lines(SECTIONS.format(ENGLISH, row))
    assert [line["result"]["kv"] for line in lines] == [near(10, 0.1), near(1, 0.1)]


def test_a_further_row_of_units_holds_for_columns_that_are_named_by_letter(api):
    table = SECTIONS.format("Tag|Phase|SG|Virtaus|Paine-ero|Qty", "Small|||L/h|bar|")
    letters = {"D": {"field": "flow", "unit": "m3/h"}, "E": {"field": "pressure_drop", "unit": "kPa"}}
    lines = api.lines(table, columns=json.dumps(letters))
    assert [line["result"]["kv"] for line in lines if line.get("tag")] == [near(10, 0.1), near(1, 0.1)]


def test_an_unknown_unit_in_a_further_row_of_units_fails_its_lines(api):
    table = "Tag|Fluid|Flow (m3/h)|dP (kPa)|T (°C)\nA-1|water|10|100|20\n||ltr/jam|bar|°C\nA-2|water|2000|4|20"
    assert "ltr/jam" in api.lines(table)[1]["errors"][0]["detail"]


IMPERIAL = "All flows in Imperial gallons per minute unless noted\nTag|Phase|SG|GPM|dP (psi)\nA-1|liquid|1|100|4"


def test_plain_gallons_fail_under_a_title_that_speaks_of_imperial_ones(api):
    assert "plain gallons are US ones" in api.lines(IMPERIAL)[0]["errors"][0]["detail"]


@pytest.mark.parametrize(("label", "cv"), [("Imperial gallons", 50 * 4.54609 / 3.785412), ("US gallons", 50)])
def test_which_gallons_is_a_question(api, label, cv):
    options = [option for question in api.upload(IMPERIAL).json["questions"] for option in question["options"]]
    (columns,) = [option["set"]["columns"] for option in options if option["label"] == label]
    assert api.lines(IMPERIAL, columns=json.dumps(columns))[0]["result"]["cv"] == near(cv, 0.1)


@pytest.mark.parametrize(("title", "warns"), [("All flows are per train", True), ("All flows in m3/h", False)])
def test_a_title_that_says_something_of_all_flows_is_named(api, title, warns):
    assert bool(critical(api.lines(f"{title}\n{DUTY}\n{ROW}")[0])) == warns


def test_a_design_point_is_a_case_on_a_form(api):
    form = "Tag|A-1\nFluid|water\n|Units|Winter min.|Design point\nFlow|m3/h|5|10\ndP|bar|1|1"
    assert [line["result"]["kv"] for line in api.lines(form)] == [near(5, 0.1), near(10, 0.1)]


def test_pd_beside_pu_is_the_pressure_downstream(api):
    (line,) = api.lines("Phase|SG|Flow (m3/h)|pu (barg)|pd (barg)\nliquid|1|10|7|3")
    assert line["result"]["kv"] == near(5, 0.1)


def test_pd_beside_another_inlet_pressure_is_a_question(api):
    table = "Phase|SG|Flow (m3/h)|P1 (barg)|pd (barg)\nliquid|1|10|7|3"
    assert answered(api, table, "outlet pressure")[0]["result"]["kv"] == near(5, 0.1)


def test_naming_the_field_of_two_columns_leaves_open_whether_they_are_a_range(api):
    table = "Phase|SG|Flow min (m3/h)|Flow max (m3/h)|Zorp min (barg)|Zorp max (barg)|P2 (barg)\nliquid|1|1|10|4|7|3"
    columns = {f"Zorp {case} (barg)": {"field": "inlet_pressure", "case": case} for case in ("min", "max")}
    (question,) = api.upload(table, columns=json.dumps(columns)).json["questions"]
    lines = api.lines(table, columns=json.dumps(columns | question["options"][1]["set"]["columns"]))
    assert [(line["result"]["kv"], critical(line)) for line in lines] == [(near(0.5, 0.1), []), (near(10, 0.1), [])]


def test_an_altitude_in_a_column_is_a_question(api):
    table = "Fluid|Flow (kg/h)|P1 (barg)|P2 (barg)|T (°C)|Altitud (msnm)\nair|100|1|0.5|20|{}"
    assert not critical(api.lines(table.format(20))[0])
    assert "719 mbar" in critical(api.lines(table.format(2800))[0])[0]  # US Standard Atmosphere: 71,910 Pa
    assert not critical(answered(api, table.format(2800), "for all lines")[0])
    assert not critical(answered(api, table.format(2800), "ignore")[0])


def test_a_lines_size_and_class_may_be_joined_by_a_hyphen(api):
    joined, apart = (selected(api, "Line", cell)["result"]["selected"] for cell in ('3"-600#', '3" 600#'))
    assert joined == apart != selected(api, "Line", '3"')["result"]["selected"]


@pytest.mark.parametrize(("unit", "offered"), [("gal/hour", ["igph", "US gph"]), ("gal/s", []), ("gpd", [])])
def test_the_question_of_gallons_keeps_the_flows_unit_of_time(api, unit, offered):
    answer = api.upload(IMPERIAL.replace("GPM", f"Flow ({unit})")).json
    asked = [question for question in answer.get("questions", []) if "Imperial or in US" in question["question"]]
    readings = [option["set"]["columns"][f"Flow ({unit})"] for question in asked for option in question["options"]]
    assert ([reading["unit"] for reading in readings], answer["summary"]["failed"]) == (offered, 1)


def test_an_altitude_in_a_column_may_have_decimals(api):
    table = "Fluid|Flow (kg/h)|P1 (barg)|P2 (barg)|T (°C)|Altitude (m)\nair|100|1|0.5|20|2800.5"
    assert "719 mbar" in critical(api.lines(table)[0])[0]
