"""Makers' tables that could be read wrongly without a word, and how a caller corrects a reading."""

import json

import pytest

from tests.support import near, workbook
from tests.tables.files import books
from valveflow.kinds.shared.problems import ProblemError
from valveflow.tables.catalogs.files import load_file
from valveflow.tables.catalogs.upload import Upload, describe
from valveflow.valves.criteria import Criteria, wrong_kind_reason
from valveflow.valves.ratings import Design

TEN_VALVES = "".join(f"RG-{dn},DN{dn},{dn}\n" for dn in (15, 20, 25, 32, 50, 65, 80, 100, 125, 150))


def read(table, **options):
    options = {name: given if isinstance(given, str) else json.dumps(given) for name, given in options.items()}
    return describe(Upload("m.csv", table.encode() if isinstance(table, str) else table), {"type": "globe"} | options)


def shown(table, *names, of="valves", **options):
    return [tuple(one.get(name) for name in names) for one in read(table, **options)[of]]


def errors(table, **options):
    with pytest.raises(ProblemError) as refusal:
        read(table, **options)
    return refusal.value.errors


def test_a_valve_with_its_own_name_does_not_take_the_size_above():
    answer = read(f"Model,Size,Cv\n{TEN_VALVES}RG-200,,200\n")
    assert len(answer["valves"]) == 10
    assert any("RG-200 in B12: It has no size" in note for note in answer["notes"])


@pytest.mark.parametrize("names", [("RG-50-A", "RG-50-B"), ("", "")])
def test_a_further_trim_takes_the_size_above(names):
    table = "Size,Part no.,Cv\nDN50,{},25\n,{},40\n".format(*names)
    assert shown(table, "size") == [({"value": 50, "unit": "DN"},)] * 2


@pytest.mark.parametrize(
    ("title", "kind", "characteristic"),
    [
        ("Butterfly valves with equal percentage characteristic", "butterfly", "equal_percentage"),
        ("Stellventil Kennlinie gleichprozentig", "globe", "equal_percentage"),
        ("Series 7 EQ% trim", "globe", "equal_percentage"),
        ("Linear or equal percentage", "globe", None),
        ("Cv by opening angle. Please check with us", "globe", None),
        ("Ball valves with diaphragm actuator for linear motion", "ball", None),
    ],
)
def test_a_title_gives_the_type_and_the_characteristic(title, kind, characteristic):
    assert shown(f"{title}\nSize,Cv\nDN50,40\n", "type", "characteristic") == [(kind, characteristic)]


def test_a_title_gives_units_rating_and_currency():
    table = "Class 300; sizes in inches\nKv values; prices in EUR\nSize,20,50,100,Price\n2,1,4,10,900\n"
    expected = ({"value": 2, "unit": "NPS"}, near(11.56, 0.01), 300, "EUR")
    assert shown(table, "size", "cv", "pressure_class", "currency") == [expected]


def test_the_option_type_gives_way_to_a_description_but_not_to_a_part():
    table = "Description,Trim,Size,Cv\nRG valve,ball,DN25,10\nBF butterfly valve,ball,DN100,500\n"
    assert shown(table, "type") == [("globe",), ("butterfly",)]


def test_a_mistyped_key_is_a_fault_of_the_valve_that_would_lose_its_factor():
    (error,) = errors("Size,Bore,Coefficient,20,50,100\nDN50,2,Cv,1,4,10\nDN50,3,FL,.9,.9,.9\n")
    assert (error["cell"], "row of FL belongs to no row of Cv" in error["detail"]) == ("B3", True)


def test_one_part_number_has_one_price():
    assert [error["cell"] for error in errors("Part no.,Size,Cv,Price\nA,DN25,10,100\nA,DN25,10,120\n")] == ["D2", "D3"]
    notes = read("Part no.,Size,Cv,Price\nA,DN25,10,100\nA,DN50,40,120\n")["notes"]
    assert any("different prices" in note and "Rows 2, 3" in note for note in notes)


@pytest.mark.parametrize(
    "header", ["Price 2027", "Unit price excl. VAT", "Listenpreis 2027 zzgl. MwSt.", "Net EUR", "List price per piece"]
)
def test_a_price_is_read_under_an_ordinary_header(header):
    assert shown(f"Size,Cv,{header}\nDN25,10,1150\n", "price") == [(1150,)]


@pytest.mark.parametrize(
    "head",
    ["DN,Cv,Price PN16 (EUR),Price PN 40 (EUR)", "DN,Cv,Price EUR,\n,,PN16,PN40", "Prices in EUR\nDN,Cv,PN16,PN40"],
)
def test_each_rating_with_a_price_is_a_valve(head):
    assert shown(f"{head}\n25,10,100,150\n50,40,,250\n", "id", "pn", "price", "currency") == [
        ("m.dn25", 16, 100, "EUR"),
        ("m.dn25.pn40", 40, 150, "EUR"),
        ("m.dn50", 40, 250, "EUR"),
    ]


@pytest.mark.parametrize("table", ["DN,Cv,,DN,Cv\n25,10,,80,100\n50,40,,,\n", "DN,25,50\nCv,10,40\n\nDN,80\nCv,100\n"])
def test_sizes_may_be_folded_into_a_second_block(table):
    assert shown(table, "id", "cv") == [("m.dn25", 10), ("m.dn50", 40), ("m.dn80", 100)]


@pytest.mark.parametrize("last", ["Total,150,2.7,600", "Total (3 valves),,2.7,", ",150,2.7,600", "3 valves,,2.7,600"])
def test_a_row_of_totals_is_no_valve(last):
    table = f"Size,Cv,FL,Price\nDN25,10,0.9,100\nDN50,40,0.9,200\nDN80,100,0.9,300\n{last}\n"
    assert shown(table, "cv") == [(10,), (40,), (100,)]


def test_a_struck_row_and_a_struck_price_are_not_sold():
    def edit(book, sheet):
        struck = book.add_format({"font_strikeout": True})
        sheet.write_row(2, 0, ["DN50", 40, 200], struck)
        sheet.write(1, 2, 100, struck)

    assert shown(books.xlsx([["Size", "Cv", "Price"], ["DN25", 10]], edit), "cv", "price") == [(10, None)]


def test_every_faulty_cell_is_named_with_the_files_own_figures():
    found = errors("Model,DN,Kv 20%,Kv 50%,Kv 100%,FL\nA,25,5,3,10,1.9\nB,50,x,12,40,0.9\n")
    assert [error["cell"] for error in found] == ["D2", "F2", "C3"]
    assert found[0]["detail"].startswith('Valve A, "3" under "Kv 50%" in D2: Kv must not fall')
    assert "it is 5 at" in found[0]["detail"]


def test_nothing_private_becomes_a_field_of_the_valve():
    table = (
        "SECRET cast steel, part no. 5\n"
        "Material,Size,Cv,Price (our cost),Supplier part no.,Body note,Currency,Dealer price\n"
        "SECRET: buy cheap steel,,,,SECRET,,,\n"
        ",DN25,10,5,SECRET,SECRET steel,SECRET,7\n"
    )
    (valve,) = read(table)["valves"]
    assert valve.keys() == {"id", "type", "size", "cv", "attributes"}


def test_columns_and_cells_correct_a_reading_and_its_plan_reads_the_next_file():
    columns = {"A": {"field": "size", "unit": "DN"}, "Zeta": "kv", "C": {"field": "price", "case": "PN 40"}}
    answer = read("Foo,Zeta,Baz,Own\n25,1O,5,x\n", columns=columns, cells={"B2": "10"})
    assert [(one["key"], one.get("field"), one["status"]) for one in answer["columns"]] == [
        ("A", "size", "read"),
        ("B", "kv", "read"),
        ("C", "price", "read"),
        ("D", None, "kept"),
    ]
    assert (answer["coefficient"], answer["kv"]) == ("kv", {"m.dn25": [near(10)]})
    following = shown("Foo,Zeta,Baz,Own\n50,40,9,y\n", "cv", "pn", "price", plan=answer["plan"])
    assert following == [(near(46.24, 0.01), 40, 9)]


def test_a_valve_has_what_its_actuator_is_sized_by():
    header = "Size,Cv,Port (mm),Stem diameter (in),Stroke mm,Balanced,Leakage,Torque at 0 bar (Nm),Torque @ 10 bar (Nm)"
    (valve,) = read(f"{header}\nDN50,40,48,0.5,20,no,Class IV,30,50\n")["valves"]
    assert [valve[name]["value"] for name in ("port_diameter", "stem_diameter", "stroke")] == [48, near(12.7), 20]
    assert (valve["balanced"], valve["leakage_class"]) == (False, "IV")
    points = [(point["pressure_drop"]["value"], point["torque"]["value"]) for point in valve["torque_points"]]
    assert points == [(0, 30), (1000, 50)]


def test_cavitation_factors_may_change_with_travel():
    (valve,) = read("DN,,20,50,100\n25,Cv,1,4,10\n,Kc,.7,.6,.5\n,xFz,.5,.4,.3\n")["valves"]
    assert [(point["kc"], point["xfz"]) for point in valve["curve"]] == [(0.7, 0.5), (0.6, 0.4), (0.5, 0.3)]


def test_a_table_of_actuators_is_known_by_its_columns():
    table = "Diaphragm actuators\nModel,Effective area (cm²),Spring range (bar),Action\nD-240,240,0.2-1.0,air to open\n"
    expected = ("m.d-240", "diaphragm", {"value": 24000, "unit": "mm2"}, {"value": 100, "unit": "kPag"}, "close")
    assert shown(table, "id", "type", "area", "bench_high", "fail_action", of="actuators") == [expected]


def test_the_valves_own_torques_are_no_actuators():
    assert "actuators" not in read("Size,Cv\nDN50,40\nModel,Torque (Nm)\nBF-50,30\n")


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("Max dP (bar);Min temp (°C);Max. temp. [°C]", "10;-10;220"),
        ("Δp max [bar];Temperature range (°C)", "10;-10…+220"),
        ("Max. Differenzdruck bar;Temperaturbereich", "10;-10 bis 220 °C"),
        ("Maximum shut-off pressure;Tmin °C;Tmax °C", "1 MPa;-10;220"),
    ],
)
def test_a_makers_limits_are_read(headers, cells):
    (valve,) = read(f"DN;Cv;{headers}\n50;40;{cells}\n")["valves"]
    limits = [valve[name]["value"] for name in ("max_pressure_drop", "min_temperature", "max_temperature")]
    assert limits == [1000, near(263.15), near(493.15)]


def test_a_model_that_names_one_valve_is_its_part_number():
    assert shown("Model,Size,Cv\nRG-25,DN25,10\nRG-50,DN50,40\n", "id", "part_number")[0] == ("m.dn25", "RG-25")
    assert shown("Model,Size,Cv\n3241,DN25,10\n3241,DN50,40\n", "part_number") == [(None,), (None,)]


def test_an_actuators_highest_supply_is_read():
    table = "Model,Type,Area (cm2),Max supply (bar)\nP1,piston,100,2.5\n"
    assert shown(table, "max_air_supply", of="actuators") == [({"value": 250, "unit": "kPag"},)]


@pytest.mark.parametrize("headers", ["Net price (EUR),List price (EUR)", "Price,Sell", "Price,Price 2027"])
def test_the_caller_chooses_among_several_prices(headers):
    table, second = f"Size,Cv,{headers}\nDN25,10,777,1500\nDN50,40,900,\n", headers.split(",")[1]
    assert "several prices" in errors(table)[0]["detail"]
    for key in (second, "D"):
        assert shown(table, "price", columns={key: "price"}) == [(1500,), (None,)]


@pytest.mark.parametrize("header", ["Price per 10 (EUR)", "Price EUR/100", "Price (10 pcs)"])
def test_a_price_for_several_is_not_that_of_one(header):
    assert shown(f"Size,Cv,{header}\nDN25,10,1150\n", "price") == [(None,)]


@pytest.mark.parametrize(
    "table",
    [
        "Prices in thousand INR\n{}",
        "Preise in TEUR\n{}",
        "Price list (USD '000)\n{}",
        "{}Prices per pack of 2. Subject to change.\n",
    ],
)
def test_a_title_or_a_note_may_say_that_prices_are_not_those_of_one(table):
    answer = read(table.format("Size,Cv,Price\nDN25,10,85.5\n"))
    assert "price" not in answer["valves"][0]
    assert any("not those of one valve" in note for note in answer["notes"])


@pytest.mark.parametrize("title", ["Series 2000 price list for PN 100", "Prices per piece as of 1.1.2027"])
def test_other_numbers_in_a_title_leave_the_prices_alone(title):
    assert shown(f"{title}\nSize;Cv;Price\nDN25;10;2,700\n", "price") == [(2700,)]


@pytest.mark.parametrize(
    "head", ["DN;Cv;Preis PN 40 €;\n;;1.0619;1.4408", "PN 40\nDN;Cv;Price 1.0619 (EUR);Price 1.4408 (EUR)"]
)
def test_each_material_with_a_price_is_a_valve(head):
    expected = [(40, "1.0619", 1100, "EUR"), (40, "1.4408", 1700, "EUR")]
    assert shown(f"{head}\n25;10;1100;1700\n", "pn", "body_material", "price", "currency") == expected


def test_each_characteristic_with_a_cv_is_a_valve():
    table = "Size,Cv Linear,Cv Equal %,FL\nDN25,13,11,0.9\nDN50,52,,0.8\n"
    expected = [("linear", 13, 0.9), ("linear", 52, 0.8), ("equal_percentage", 11, 0.9)]
    assert shown(table, "characteristic", "cv", "fl") == expected


def test_a_discontinued_valve_is_not_sold():
    table = "Size,Cv,Status\nDN25,10,replaces the discontinued G1\nDN40,25,Discontinued\nDN50,40,Full (obsolete)\n"
    assert shown(table, "cv") == [(10,)]


def test_a_fail_action_that_makers_use_both_ways_is_refused():
    (error,) = errors("Model,Type,Area (cm2),Action\nP1,piston,100,FA\n")
    assert (error["cell"], error["pointer"]) == ("D2", "/fail_action")


def test_a_title_gives_the_bodys_material_and_no_characteristic_by_chance():
    table = "Marlin globe, WCB body, SS316 trim\nSize;Cv\nDN25;10\n"
    assert shown(table, "body_material", "characteristic") == [("WCB", None)]


@pytest.mark.parametrize(
    ("title", "material"),
    [
        ("Corpo in ghisa sferoidale GGG40, disco AISI 316", "GGG40"),
        ("Farfalla, disco AISI 316", None),
        ("SG iron body, flanged", "SG iron"),
        ("Bronze body, stainless stem", "Bronze"),
        ("Series 7, CF8M", "CF8M"),
    ],
)
def test_only_the_bodys_material_is_taken_from_a_title(title, material):
    assert shown(f"{title}\nSize;Cv\nDN25;10\n", "body_material") == [(material,)]


@pytest.mark.parametrize("status", ["Blocked\nDN25,10,Yes\nDN50,40,No", "Active\nDN25,10,No\nDN50,40,Yes"])
def test_an_item_that_an_erp_has_blocked_is_not_sold(status):
    assert shown(f"Size,Cv,{status}\n", "cv") == [(40,)]


def test_a_class_in_pounds_beside_the_travels_is_no_travel():
    table = "Size,Cv at % open,,,List price (USD),\n,10%,50%,100%,150#,300#\n2 in,1,20,150,1840,2245\n"
    assert shown(table, "cv", "pressure_class", "price") == [(150, 150, 1840), (150, 300, 2245)]


def test_a_third_row_of_a_header_gives_each_price_its_rating():
    table = "DN;Kvs;Preis in €;\n;m³/h;EN-GJL-250;1.0619\n;;PN 16;PN 40\n25;10;668;930\n"
    assert shown(table, "pn", "body_material", "price") == [(16, "EN-GJL-250", 668), (40, "1.0619", 930)]


def test_a_size_in_both_systems_a_flange_and_a_price_in_lakhs_are_read():
    table = 'Size,Cv,Flange,Price (Rs.)\n"80 (3"")",100,PN16,"1,12,500"\n'
    assert shown(table, "size", "pn", "price", "currency") == [({"value": 80, "unit": "DN"}, 16, 112_500, "INR")]


def test_every_title_and_footer_is_quoted_whole():
    footer = "The seats of all these valves are of reinforced PTFE, and are limited to 230 °C."
    notes = " ".join(read(f"Series 7\nDN;25;50\nKvs;10;40\n{footer}\n")["notes"])
    assert '"Series 7"' in notes
    assert footer in notes


def test_a_part_number_may_say_that_its_valve_is_discontinued():
    assert shown("Part no.,DN,Cv\nA25,25,9\nA40 (fuori produzione),40,20", "part_number") == [("A25",)]


def test_a_documents_title_speaks_for_each_of_its_tables():
    table = "Vannes à boule segmentée\nClass 150\nDN,Cv\n25,9\nClass 300\nDN,Cv\n25,8"
    assert shown(table, "type", "pressure_class") == [("segmented_ball", 150), ("segmented_ball", 300)]


def test_a_point_that_may_group_a_kvs_thousands_is_asked_about():
    table = "DN\tKvs\n100\t580\n150\t1.600"
    assert errors(table)[0]["pointer"] == "/decimal_mark"
    assert shown(table, "cv", decimal_mark="comma")[1] == (near(1600 / 0.865, 0.01),)


def test_a_column_of_flanges_gives_the_class():
    assert shown('Size,Cv,Ends\n1",9,150# RF\n2",40,600# RTJ', "pressure_class") == [(150,), (600,)]


def test_a_column_of_spring_actions_gives_the_fail_action():
    table = "Typ;Wirkfläche (cm2);Federbereich (bar);Art\nA-1;240;0,2-1,0;Feder schließt\nA-3;240;0,2-1,0;Feder öffnet"
    assert shown(f"Membranantriebe\n{table}", "fail_action", of="actuators") == [("close",), ("open",)]


@pytest.mark.parametrize(
    "head",
    ["DN;Kvs;Preis in EUR;\nDN;Kvs;1.0619 PN 16;1.4408 PN 40", "Preise in EUR\nDN;Kvs;1.0619;1.4408\n;;PN 16;PN 40"],
)
def test_a_price_may_be_headed_by_a_material_and_a_rating(head):
    found = shown(f"{head}\n25;10;900;1500", "body_material", "pn", "price")
    assert found == [("1.0619", 16, 900), ("1.4408", 40, 1500)]


def test_a_three_way_valve_is_left_out_among_two_way_ones():
    two, three = "A,Vanne 2 voies,25,9\n", "B,Vanne 3 voies,25,9\n"
    assert shown(f"Part no.,Description,DN,Cv\n{two}{three}", "part_number") == [("A",)]
    assert shown(f"Part no.,Description,DN,Cv\n{three}", "part_number") == [("B",)]


def test_one_tables_decimal_mark_holds_for_the_others():
    assert shown("Class 150\nDN\tCv\n25\t9.5\nClass 300\nDN\tCv\n200\t1,000", "cv") == [(9.5,), (1000,)]


def test_a_second_header_row_may_name_characteristics_and_flanged_classes():
    table = 'Size,FL,Rated Cv,,List Price,\nSize,FL,Linear,Equal %,150# RF,300# RF\n1",0.9,20,17,900,950'
    found = shown(table, "characteristic", "pressure_class", "price")
    assert found == [(name, *rest) for name in ("linear", "equal_percentage") for rest in ((150, 900), (300, 950))]


def test_a_row_that_passes_for_a_repeated_header_is_quoted():
    assert "3 zorps" in str(read("Size,FL,Cv,Price\nSize,FL,Cv,3 zorps\nDN25,0.9,20,900")["notes"])


def test_a_stored_valve_that_is_discontinued_keeps_its_id_and_is_selected_only_by_that(tmp_path):
    (tmp_path / "acme.csv").write_text("id,type,size,cv,Status\nold,globe,DN25,10,Discontinued\nnew,globe,DN40,25,\n")
    old, new = load_file(tmp_path / "acme.csv").valves
    criteria = Criteria("throttling", Design(101_325))
    assert [bool(wrong_kind_reason(valve, criteria, False)) for valve in (old, new)] == [True, False]
    assert wrong_kind_reason(old, criteria._replace(candidate_ids=("acme.old",)), False) is None


def test_a_heading_gives_its_type_or_is_named_as_not_understood():
    table = "DN,Kvs\nZorpen\n25,10\nVlinderkleppen\n100,500"
    assert shown(table, "type") == [("globe",), ("butterfly",)]
    assert '"Zorpen" names no known type' in " ".join(read(table)["notes"])


def limits(table):
    (valve,) = read(table)["valves"]
    ends = (valve.get(name, {}).get("value") for name in ("min_temperature", "max_temperature"))
    return *(end and round(end - 273.15) for end in ends), valve.get("leakage_class")


@pytest.mark.parametrize("form", ['"{}"\nSize,Cv\nDN50,40\n', 'Size,Cv\nDN50,40\n"{}"\n', '"{}"\nSize,DN50\nCv,40\n'])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Temperaturbereich -10 bis +220 °C, Leckageklasse IV", (-10, 220, "IV")),
        ("Flanged. Max. temperature 392 °F. PTFE seat", (None, 200, None)),
        ("Fluid temperature up to 180 °C", (None, 180, None)),
        ("Temperatur -10 bis 220 °C (PTFE)", (-10, 220, None)),
        ("Ambient temperature -20 to 60 °C", (None, None, None)),
        ("Max. temperature 350 °C with bellows", (None, None, None)),
        ("Max. temperature 200 °C; max. temperature 350 °C", (None, None, None)),
    ],
)
def test_a_limit_in_a_title_or_a_footer_binds_every_valve(form, text, expected):
    assert limits(form.format(text)) == expected


def test_a_valves_own_limit_wins_over_its_title():
    assert limits("Temperature range 5 to 120 °C\nSize,Cv,Max temperature (°C)\nDN50,40,200\n") == (5, 200, None)


def test_sizes_across_may_have_a_row_for_each_characteristic():
    table = "Size,DN25,DN40\nKv equal percentage (m3/h),9,18\nKv linear (m3/h),10,21\nPrice (EUR),100,200\n"
    found = [(name, round(0.865 * cv), price) for name, cv, price in shown(table, "characteristic", "cv", "price")]
    assert found == [
        ("equal_percentage", 9, 100),
        ("equal_percentage", 18, 200),
        ("linear", 10, 100),
        ("linear", 21, 200),
    ]


@pytest.mark.parametrize(
    ("title", "actions"),
    [
        ("spring to close", ["close"]),
        ("Feder öffnet", ["open"]),
        ("tige rentre par manque d'air (OMA)", ["open"]),
        ("simple effet (fermeture par manque d'air)", ["close"]),
        ("spring return", ["close", "open"]),
        ("", [None]),
    ],
)
def test_an_actuator_with_a_spring_in_its_title_is_not_sold_to_stay_put(title, actions):
    table = f"Rotary actuators {title}\nPart no.,Torque (Nm),Price (EUR)\nRP-63,15,145\n"
    assert shown(table, "fail_action", of="actuators") == [(action,) for action in actions]


def test_a_file_without_a_table_is_told_the_headers_that_it_has():
    assert errors("Model,Size,Zeta7\nA,DN25,10\n")[0]["headers"] == ["Model", "Size", "Zeta7"]


@pytest.mark.parametrize("other", ["Bruto prijs", "Zorp price"])
def test_a_net_price_is_not_quoted_beside_another_in_unknown_words(other):
    assert "several prices" in errors(f"Size,Cv,{other},Netto prijs\nDN50,40,134,87\n")[0]["detail"]


@pytest.mark.parametrize("limits", ["1600,400", "400,1600"])
def test_the_lower_of_two_limits_binds(limits):
    table = f"Size,Cv,Δps (kPa),Δpmax (kPa)\nDN50,40,{limits}\n"
    assert shown(table, "max_pressure_drop") == [({"value": 400, "unit": "kPa"},)]


def test_a_valves_description_gives_its_rating_and_material_before_the_title():
    table = "Valves PN 40\nDescription,Size,Cv\nValve WCB PN16,DN50,40\nValve with 316 trim,DN80,90\n"
    assert shown(table, "pn", "body_material") == [(16, "WCB"), (40, None)]


@pytest.mark.parametrize(("heading", "material"), [("Versione inox AISI 316", "AISI 316"), ("In zorp steel", None)])
def test_a_headings_material_ends_that_of_the_title(heading, material):
    table = f"Body WCB\nSize,Cv\nDN25,10\n{heading}\nDN50,40\n"
    assert shown(table, "body_material") == [("WCB",), (material,)]


def test_an_actuator_has_the_least_of_its_torques():
    table = "Actuators\nPart no.,Luchtkoppel 0° (Nm),Luchtkoppel 90° (Nm),Veerkoppel (Nm)\nRP-63,27,13,20\n"
    assert shown(table, "torque", of="actuators") == [({"value": 13, "unit": "N.m"},)]


def test_a_diaphragm_without_a_fail_action_is_said_to_serve_for_both():
    notes = read("Part no.,Type,Area (cm2),Spring range (bar)\nD-1,diaphragm,350,0.2-1.0\n")["notes"]
    assert any("both to close and to open" in note for note in notes)


@pytest.mark.parametrize(
    ("header", "cell"), [("Body rating", "600 psi"), ("Rating (psi)", "600"), ("Rating", "600 WOG")]
)
def test_a_working_pressure_is_no_class(header, cell):
    assert shown(f"Size,Cv,{header}\n1 in,10,{cell}\n", "pressure_class") == [(None,)]


def test_a_headings_limits_end_those_of_the_title():
    table = 'Temperatura di impiego: -10 ÷ +150 °C\nSize,Cv\nDN25,10\n"Steel, PN40, -10...230 °C"\nDN50,40\n'
    assert [round(limit["value"] - 273.15) for (limit,) in shown(table, "max_temperature")] == [150, 230]


RACK_AND_PINION = """RP series rack & pinion actuators - spring return - output torque (Nm)
Model,Spring torque,,{},,Weight (kg)
,Start,End,Start,End,
RP-075,29,20,19,10,2.9
"""


@pytest.mark.parametrize("air", ["Air 4 bar", "Air torque at 4 bar"])
def test_a_title_that_ends_in_a_torque_gives_its_unit_and_is_no_header(air):
    found = shown(RACK_AND_PINION.format(air), "torque", "fail_action", of="actuators")
    assert found == [({"value": 10, "unit": "N.m"}, action) for action in ("close", "open")]


def test_a_torque_that_cannot_be_read_is_not_passed_over_for_a_larger_one():
    table = "Actuators\nPart no.,Spring torque (Nm),Air torque\nRP-63,20,10 bar\n"
    assert "C3" in str(errors(table))


@pytest.mark.parametrize(
    ("title", "currency"), [("List prices USD", "USD"), ("Prices CAD", "CAD"), ("Prices EUR", "$")]
)
def test_a_title_says_which_dollar_the_prices_are_in(title, currency):
    assert shown(f"{title}\nSize,Cv,Price\nDN25,10,$ 412.00\n", "currency") == [(currency,)]


def test_a_row_of_angles_under_torques_is_part_of_the_header():
    table = "Attuatori - molla chiude\nCoppie in Nm - max 8 bar\nModello;Coppia molle;;Aria 5,5 bar\n;0°;90°;0°;90°\n"
    assert shown(table + "RP063;14;21;15;8\n", "torque", of="actuators") == [({"value": 8, "unit": "N.m"},)]


@pytest.mark.parametrize(("body", "material"), [("ghisa GJL-250", "GJL-250"), ("ghisa GJL", "ghisa GJL")])
def test_a_headings_iron_does_not_pass_for_steel(body, material):
    assert shown(f'Size,Cv\n"Corpo in {body}, PN 16"\nDN50,40\n', "body_material") == [(material,)]


def test_the_dots_of_a_range_end_no_sentence():
    ((limit,),) = shown("Size,Cv\nDN50,40\nMediumstemperatur -10 ... +220 °C\n", "max_temperature")
    assert round(limit["value"] - 273.15) == 220


def test_a_table_of_prices_below_the_curves_is_named_and_not_read_as_curves():
    answer = read(
        "Butterfly valves, Cv\nSize,30°,60°,90°\n3 in,30,120,200\n\nPrices\nSize,Steel,316 SS\n3 in,610,890\n"
    )
    assert (len(answer["valves"]), "610" in str(answer["notes"])) == (1, True)


def test_a_descriptions_doubtful_material_is_named_beside_the_titles():
    notes = read("Body WCB\nDescription,Size,Cv\nValve zorp AISI 316,DN50,40\n")["notes"]
    assert any("names AISI 316, but not plainly as the body's" in note for note in notes)


def test_a_title_or_a_description_refines_a_type():
    title = "High performance butterfly valves\nType,Size,Kv\nbutterfly,DN100,400\n"
    assert shown(title, "type") == [("butterfly_offset",)]
    assert shown("Globe and angle valves\nType,Size,Kv\nglobe,DN50,40\n", "type") == [("globe",)]
    assert shown("Ball valves\nDescription,Size,Kv\nV-port ball,DN50,90\n", "type") == [("segmented_ball",)]


def test_figures_may_stand_in_two_units():
    table = "Size,Cv (Kv),Stroke in (mm),Temperature range °F (°C)\nDN25,12 (10.4),1 (25.4),32 to 212 (0 to 100)\n"
    ((cv, stroke, hottest),) = shown(table, "cv", "stroke", "max_temperature")
    assert (cv, stroke["value"], hottest["value"]) == (12, near(25.4), near(373.15))
    assert "not one plain number" in errors("Size,Kvs\nDN25,10 (6.3)\n")[0]["detail"]


@pytest.mark.parametrize(
    ("footer", "characteristic"),
    [("Caratteristica equipercentuale. PTFE.", "equal_percentage"), ("Equal percentage on request", None)],
)
def test_a_footer_may_give_the_characteristic(footer, characteristic):
    assert shown(f"Size,Kv\nDN50,40\n{footer}\n", "characteristic") == [(characteristic,)]


def test_a_row_of_ditto_marks_is_no_header_and_rupees_are_read():
    head = ["Size", "Trim", "Cv", "Travel (mm)", "Rate per No. (Rs.)"]
    rows = [head, ["DN50", "a", 46, 28, "1,05,000/-"], [None, "b", 30, 28, '"'], ["DN80", "c", 90, 38, "99,000/-"]]
    assert shown(workbook(rows), "cv", "price") == [(46, 105000), (30, 105000), (90, 99000)]


def test_a_titles_material_and_a_strokes_own_unit_are_read():
    table = "Valves; Werkstoff 1.4404\nDN,Stroke,Kv 10 %,Kv 50 %,Kv 100 %\n25,20 mm,1,5,10\n"
    assert shown(table, "body_material", "stroke") == [("1.4404", {"value": 20, "unit": "mm"})]


def test_prices_that_look_like_classes_are_no_rating():
    assert shown("Valves PN 40\nDN;Kvs;Zorp\n15;4;800\n25;10;900\n50;40;1 500\n", "pn") == [(40,)] * 3


def test_a_surcharge_is_no_price():
    assert shown("Part no.,Size,Kv,Price\nG25,DN25,10,400\nG25-B,DN25,10,+120\n", "price") == [(400,), (None,)]


def test_a_further_trim_has_its_bodys_material_and_limits():
    table = "Size,Cv,Body material,Max dP (bar),Price\n2 in,48,Bronze,4,900\n,30,,,\n3 in,90,,,\n"
    limit = {"value": 400, "unit": "kPa"}
    expected = [("Bronze", limit, 900), ("Bronze", limit, None), (None, None, None)]
    assert shown(table, "body_material", "max_pressure_drop", "price") == expected


def test_a_price_with_a_point_for_thousands_puts_a_kv_in_doubt():
    assert errors("Size,Kvs,Price\nDN200,1.400,1.100\n")[0]["code"] == "ambiguous_number"


def test_a_torque_that_reads_two_ways_is_named():
    answer = read("Size;Kvs;Torque at 10 bar (Nm)\nDN200;950;1.200\n")
    assert "cannot be read as torque" in str(answer["notes"])


@pytest.mark.parametrize("unit", ["kNOK", "TSEK", "MNOK", "kHUF", "tkr", "€k", "万元", "Mio EUR"])
def test_prices_in_thousands_of_any_currency_are_not_read(unit):
    assert shown(f"Size,Kv,Price ({unit})\nDN25,10,132\n", "price") == [(None,)]


@pytest.mark.parametrize("gap", ["", "\n"])
def test_each_of_several_tables_has_its_own_footer(gap):
    table = "{} ball valves\nSize,Kv\nDN25,{}\nMax. dP {} bar\nPrices in {}\n"
    text = table.format("Soft", 45, 10, "GBP") + gap + table.format("Hard", 42, 40, "USD")
    assert [limit["value"] for (limit,) in shown(text, "max_pressure_drop")] == [1000, 4000]


@pytest.mark.parametrize(
    ("text", "rating"),
    [("Globe PN16, 1.0619", (16, None)), ("Globe Class 150, 316 trim", (None, 150)), ("Globe 150# RF", (None, 150))],
)
def test_a_descriptions_rating_wins_whatever_follows_it(text, rating):
    assert shown(f"Valves PN40\nDescription;Size;Kv\n{text};DN50;40\n", "pn", "pressure_class") == [rating]
    assert shown(f"{text}\nSize;Kv\nDN50;40\n", "pn", "pressure_class") == [rating]


def test_a_descriptions_limit_wins_over_the_titles():
    table = "Max. dP 40 bar\nDescription;Size;Kv\nSoft seat, max. dP 10 bar;DN50;40\n"
    assert shown(table, "max_pressure_drop") == [({"value": 1000, "unit": "kPa"},)]


@pytest.mark.parametrize(("title", "code"), [("Prices in Canadian dollars", "CAD"), ("Series 40 (USD)", "USD")])
def test_a_title_says_which_dollar_it_is(title, code):
    assert shown(f"{title}\nSize,Kv,Price\nDN25,10,$395\n", "currency") == [(code,)]


@pytest.mark.parametrize(
    ("title", "header", "cell", "code"),
    [
        ("", "Price (A$)", "395", "AUD"),
        ("", "Price", "C$395", "CAD"),
        ("Valores en pesos chilenos", "Price", "$ 395", "CLP"),
    ],
)
def test_dollars_and_pesos_are_told_apart(title, header, cell, code):
    assert shown(f"{title}\nSize,Kv,{header}\nDN25,10,{cell}\n", "price", "currency") == [(395, code)]
    assert "Several currencies are written $" in str(read("Size,Kv,Price\nDN25,10,$395\n")["notes"])


def test_ranges_under_a_plain_temperature_are_the_limits():
    ((hottest,),) = shown("Size;Kv;Température (°C)\nDN25;10;−25…150\n", "max_temperature")
    assert hottest["value"] == near(423.15)


def test_a_title_that_touches_the_table_above_is_no_footer():
    table = "Globe valves\nSize,Kv\nDN25,10\nButterfly valves\n\nFlow figures\nSize,Kv\nDN80,400\n"
    assert shown(table, "type") == [("globe",), ("butterfly",)]


def test_a_csv_with_padded_descriptions_is_no_aligned_text():
    table = "Description,Size,Cv\nGlobe  cast   x,DN25,10\nGlobe valve  forged  y,DN50,40\n"
    assert shown(table, "cv") == [(10,), (40,)]


def test_a_bare_limit_in_a_description_binds():
    ((hottest,),) = shown("Description;Size;Kv\nValvola a globo (max 200°C);DN50;40\n", "max_temperature")
    assert hottest["value"] == near(473.15)


@pytest.mark.parametrize(
    ("title", "material"),
    [
        ("Serie GE; acero inoxidable", "acero inoxidable"),
        ("Acme bronze globe valves", "bronze"),
        ("Vannes en fonte ductile", "fonte ductile"),
        ("Vannes 2 voies - acier - PN40", "carbon steel"),
        ("Body SCS14A", "SCS14A"),
        ("Válvulas de latón", "latón"),
        ("Stainless disc butterfly valves", None),
        ("Bronze seated globe valves", None),
    ],
)
def test_a_titles_body_material_is_read_in_each_language_even_if_it_has_no_ratings(title, material):
    assert shown(f"{title}\nDN,Kvs\n25,10", "body_material") == [(material,)]


def test_a_titles_material_that_may_be_a_parts_is_noted():
    assert "not plainly as the body's" in str(read("Kugelhahn Messing vernickelt\nDN,Kvs\n25,10")["notes"])


@pytest.mark.parametrize(
    ("heading", "name", "value"),
    [
        ("2. Butterfly valves", "type", "butterfly"),
        ("2. Equal percentage trim", "characteristic", "equal_percentage"),
        ("300# RF", "pressure_class", 300),
        ("316 stainless steel body", "body_material", "316 stainless"),
    ],
)
def test_a_heading_may_start_with_a_figure(heading, name, value):
    first, second = shown(f"Part no.,DN,Kvs\nA-1,25,10\n{heading}\nB-1,50,40", name)
    assert first != second == (value,)


def test_a_price_for_several_pieces_by_its_own_column_is_not_read():
    assert shown("DN;Kvs;Preis EUR;PE\n25;10;5000;10\n50;40;800;1", "price") == [(None,), (800,)]


def test_the_mark_that_a_tables_figures_show_wins_over_the_one_for_the_list():
    table = "DN;Kvs;Preis EUR\n25;6,3;990\n50;40;2.790"
    assert shown(table, "price", decimal_mark="point") == [(990,), (2790,)]


def test_a_thread_is_refused_as_no_size():
    assert "Give the valve's size" in errors("Size;Kvs\nG 1;4")[0]["detail"]


def test_a_documents_type_is_finer_than_its_sheets_name_for_every_table():
    rows = [
        ["Cage-guided globe valves"],
        ["Class 300"],
        ["DN", "Cv"],
        [25, 12],
        [],
        ["Class 600"],
        ["DN", "Cv"],
        [50, 48],
    ]
    book = workbook(rows, lambda book: setattr(book.active, "title", "Globe"))
    assert shown(book, "type") == [("cage",), ("cage",)]


def test_an_inch_sign_may_stand_before_a_sizes_fraction():
    assert shown('Size;Kvs\n1"1/4;16', "size") == [({"value": 1.25, "unit": "NPS"},)]


def test_a_table_whose_only_price_was_not_read_names_its_column():
    assert '"Price 1-4 off" may hold one' in " ".join(read("DN,Kvs,Price 1-4 off\n25,10,500")["notes"])
