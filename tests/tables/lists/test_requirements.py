"""The columns that a valve is selected and ordered by, and the rows of other kinds of calculation."""

import json

import pytest

from tests.support import XLSX, assumed, codes, example
from valveflow.batches.batch import Batch, Setup
from valveflow.kinds.items import OPERATIONS, OTHER_KINDS
from valveflow.valves.catalog import Catalogs

CATALOG = {"catalog": "forged-steel", "duty_type": "on_off"}
HEAD, ROW = "Tag,Phase,Flow (m3/h),P1 (barg),P2 (barg),SG,Temperature (degC)", "A,liquid,2,8,7,1,20"
FORM = "Tag,FV-1\nPhase,liquid\n,Units,Min,Max,Shut-off\nFlow,m3/h,1,2\n"
FORM += "Inlet pressure,barg,8,8,{}\nOutlet pressure,barg,7,7\nSG,,1,1\n"


def line_of(api, header, *cells):
    (line,) = api.lines("\n".join([f"{HEAD},{header}", *(f"{ROW},{cell}" for cell in cells)]), **CATALOG)
    return line


def read(text):
    return Batch(text.encode(), Setup({}, Catalogs([])))


def further_fields(text):
    """What a list's first case has beyond its duty, with each quantity as a text."""
    duty = ("tag", "name", "phase", "flow", "inlet_pressure", "outlet_pressure", "specific_gravity", "temperature")
    entry = read(text).list.entries[0]
    assert (entry.faults, entry.unread) == ([], [])
    fields = {name: value for name, value in entry.fields.items() if name not in duty}
    return {name: "{value} {unit}".format(**value) if type(value) is dict else value for name, value in fields.items()}


# ASME B16.34, carbon steel: Class 150 holds 19.6 bar when cold and 6.5 bar at 400 °C; Class 300 holds 51.1 when cold.
@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Design pressure (barg)", "40"),
        ("Design press.", "FV/40 barg"),
        ("Auslegungsdruck [barg]", "40"),
        ("Pression de calcul (barg)", "40"),
        ("Presión de diseño (barg)", "40"),
        ("Pressione di progetto (barg)", "40"),
        ("Pressão de projeto (barg)", "40"),
        ("Ontwerpdruk (barg)", "40"),
        ("P1 design (barg)", "40"),
        ("Shut-off (barg)", "40"),
        ("Design temp. min/max (°C)", "-10 / 400"),
        ("Design temp min (°C),Design temp max (°C)", "-10,400"),
        ("Design pressure / temp.", "10 barg / 400 °C"),
        ("Max Press/Temp (barg / °C)", "10/400"),
    ],
)
def test_design_conditions_set_the_class(api, header, cell):
    result = line_of(api, header, cell)["result"]
    assert (result["required_class"], "column_not_read" in codes(result["warnings"])) == (300, False)


@pytest.mark.parametrize(
    ("header", "cell", "fields"),
    [
        ("Rating", "2500# RF", {"min_pressure_class": "2500"}),
        ("Class", "2500", {"min_pressure_class": "2500"}),
        ("Class", "A1A", {}),
        ("Rating", "PN 16", {"min_pn": "16"}),
        ("Nenndruck", "40", {"min_pn": "40"}),
        ("Rating (PN)", "250", {"min_pn": "250"}),
        ("PN", "4711-22", {}),
        ("Size / Rating", '2" 2500#', {"valve_size": '2"', "min_pressure_class": "2500"}),
        ("Size / Rating", "DN50 / CL2500", {"valve_size": "DN50", "min_pressure_class": "2500"}),
        ("Size / Rating", "DN50 PN16", {"valve_size": "DN50", "min_pn": "16"}),
        ("Design temp. (°C)", "-46/100", {"design_temperature": "100 °C", "min_design_temperature": "-46 °C"}),
        ("Design temp. min/max (°C)", "100", {"design_temperature": "100 °C"}),
        ("Werkstoff", "1.4408", {"body_material": "1.4408"}),
        ("Material", "10004711", {}),
        ("Body", "WCB", {"body_material": "WCB"}),
        ("Trim material", "316", {}),
        ("Body/Trim", "CF8M/316", {"body_material": "CF8M"}),
        ("Air fail,Seat leak.", "FF,Cl. V", {"fail_action": "close", "leakage_class": "V"}),
        ("CV/Characteristic", "48 / Equal %", {"rated_cv": "48", "characteristic": "equal_percentage"}),
        ("Max opening (%)", "70", {"max_travel_percent": "70"}),
        ("Travel min,Travel norm,Travel max", "20,50,70", {}),
        ("Max noise dB(A)", "85", {"max_noise_dba": "85"}),
        ("Allowable / Predicted SPL", "85 / 70", {"max_noise_dba": "85"}),
        ("Noise", "<85 dBA", {"max_noise_dba": "85"}),
        ("Predicted noise", "85", {}),
        ("Noise min,Noise max", "70,85", {}),
        ("Fail,Leakage", "ATO,ANSI Class IV", {"fail_action": "close", "leakage_class": "IV"}),
        ("Air supply (barg)", "4-6", {"air_supply": "4 barg"}),
        (
            "Inlet pipe,Outlet pipe",
            "4 in Sch 80,6 in Sch 40",
            {"inlet_pipe": "4 in", "inlet_schedule": "Sch 80"} | {"outlet_pipe": "6 in", "outlet_schedule": "Sch 40"},
        ),
        ("No.", "7", {}),
        ("Flow direction,Port diameter (mm)", "FTO,50", {}),
    ],
)
def test_a_requirement_is_read_as_it_is_written(header, cell, fields):
    assert further_fields(f"{HEAD},{header}\n{ROW},{cell}") == fields


def test_shut_off_figures_bind_on_a_form_and_in_a_row_of_their_own():
    rows = "Tag,Case,Phase,Flow (m3/h),P1 (barg),P2 (barg),SG\nA,max,liquid,2,8,7,1\n,Shut-off,,0,40,0,"
    assert further_fields(FORM.format(40)) == further_fields(rows) == {"shutoff_pressure": "40 barg"}


def test_an_actuators_figures_are_not_the_valves():
    form = FORM.format("") + "Actuator\nType,Piston\nSize,45\nMax allowable pressure,6 barg\nAir failure valve,Close"
    table = f"Duty,,,,,,,Actuator\n{HEAD},Size,Material,Supply (barg),Air to\n{ROW},50,WCB,4,Open"
    assert further_fields(form) == {"fail_action": "close"}
    assert further_fields(table) == {"air_supply": "4 barg", "fail_action": "close"}


def test_a_requirement_above_the_table_is_named_and_offered_as_an_option(api):
    answer = api.upload(f"Design pressure: 40 barg\n{HEAD}\n{ROW}", **CATALOG).json
    assert answer["summary"]["needs_attention"] == 1
    assert answer["questions"][0]["options"][0]["set"] == {"design_pressure": "40 barg"}


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Design pressure (bar)", "40"),
        ("Design pressure (barg)", "40/200"),
        ("Qty", "2+1 spare"),
        ("Qty", "0"),
        ("Rating", "heavy"),
        ("Fail action", "maybe"),
    ],
)
def test_a_requirement_that_cannot_be_used_fails_only_where_a_valve_is_selected(api, header, cell):
    assert [error["cell"] for error in line_of(api, header, cell)["errors"]] == ["H2"]
    answer = api.upload(f"{HEAD},{header}\n{ROW},{cell}").json
    assert answer["columns"][-1]["field"] in assumed(answer["items"][0]["result"])


@pytest.mark.parametrize(
    ("header", "cells", "warns"),
    [
        ("Rev", ["A", "B"], True),
        ("Leakage", ["IV", "TSO"], True),
        ("Qty", ["2", "2 off"], False),
        ("Flange design pressure", ["40"], True),
    ],
)
def test_what_bears_on_no_number_or_is_not_understood_warns(api, header, cells, warns):
    assert ("column_not_read" in codes(line_of(api, header, *cells)["result"]["warnings"])) == warns


def test_a_form_and_its_answer_give_the_same_order(api):
    form = f"Project,North plant\nRev: B\nQty,2\n{FORM.format('')}Design pressure,barg,40\nTrim material,Stellite\n"
    for data in (form, api.upload(form, XLSX, **CATALOG).data):
        (line,) = api.lines(data, **CATALOG)
        got = [line["result"].get(name) for name in ("project", "revision", "quantity", "required_class")]
        assert got == ["North plant", "B", 2, 300]
        assert "column_not_read" not in codes(line["result"]["warnings"])


def test_the_enquirys_own_columns_are_kept_for_the_data_sheet():
    batch = read(f"{HEAD},Service,Paint,NACE,Class,Spare,Result: Cv\n{ROW},Feed,RAL 5010,MR0175,A1A,,3")
    written = batch.list.as_written(batch.items[0])
    assert (written.service, written.others) == ("Feed", {"Paint": "RAL 5010", "NACE": "MR0175", "Class": "A1A"})


def flat(request):
    """A request as the cells of a row."""
    cells = {}
    for name, value in request.items():
        parts = value[0] if type(value) is list and len(value) == 1 else value
        cells |= {f"{name}.{key}": part for key, part in parts.items()} if type(parts) is dict else {name: value}
    return {name: json.dumps(cell) if type(cell) is not str else cell for name, cell in cells.items()}


@pytest.mark.parametrize("call", [c for c in OPERATIONS.values() if c.solve in OTHER_KINDS], ids=lambda call: call.path)
def test_a_row_of_any_kind_gets_the_answer_of_its_call(api, call):
    cells = flat(example(call.path)) | {"solve": call.solve} | ({"phase": call.phase} if call.phase else {})
    (line,) = api.lines("\t".join(cells) + "\n" + "\t".join(cells.values()))
    wanted = api.ok(call.path, call.example)
    assert [line["result"].get(name) for name in OTHER_KINDS[call.solve].results] == [
        wanted.get(name) for name in OTHER_KINDS[call.solve].results
    ]


def test_a_kind_without_a_fluid_is_known_by_its_headers_and_needs_no_phase(api):
    request = {"port_diameter": "50 mm", "stem_diameter": "12 mm", "shutoff_pressure": "20 barg", "leakage_class": "IV"}
    head = "Tag,Fluid,Sitzdurchmesser (mm),Stem diameter (mm),Shut-off (barg),Leakage class"
    (line,) = api.lines(f"{head}\nA,Zorp,50,12,20,Class IV")
    assert line["result"]["required_thrust"] == api.ok("thrust", request)["required_thrust"]


def test_any_unread_figure_fails_a_row_of_another_kind(api):
    head, row = "Fluid,Flow (m3/h),T (°C),Pipe size,Length (m),K,Zorp (m)", "water,50,20,DN100,200"
    plain, with_k, unread = api.lines(f"{head}\n{row},,\n{row},5,\n{row},,20")
    assert with_k["result"]["pressure_drop"]["value"] > plain["result"]["pressure_drop"]["value"]
    assert [(error["code"], error["cell"]) for error in unread["errors"]] == [("column_not_read", "G4")]


def test_a_relief_valve_takes_the_temperature_at_relief_and_no_default_beside_another(api):
    head = "Type,Phase,Flow (kg/h),Set pressure (barg),Operating temperature (°C),Relieving temperature (°C)"
    at_relief, blank = api.lines(f"{head}\nPSV,steam,5000,10,200,300\nPSV,steam,5000,10,300,")
    wanted = api.ok("steam/relief-valve", {"flow": "5000 kg/h", "set_pressure": "10 barg", "temperature": "300 degC"})
    assert (at_relief["result"]["required_area"], codes(blank["errors"])) == (
        wanted["required_area"],
        ["column_not_read"],
    )
