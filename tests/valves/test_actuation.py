"""A valve and its actuator are chosen together. The forces are worked by hand, in lbf, inches and psi."""

from math import pi

import pytest

from tests.support import assumed, codes, near, without

DUTY = {
    "fluid": "water",
    "flow": "130 gpm",
    "inlet_pressure": "200 psig",
    "pressure_drop": "30 psi",
    "temperature": "100 degF",
    "fail_action": "close",
    "air_supply": "35 psig",
}
BARE = {"id": "v", "type": "globe", "size": "DN50", "cv": 46}
GLOBE = BARE | {"port_diameter": "2 in", "stem_diameter": "0.5 in", "stroke": "1 in", "balanced": False}
TO_CLOSE = 200 * pi + 40 * 2 * pi + 50  # the drop on the port, class IV's seat load, and PTFE


def diaphragm(area, **more):
    bench = {"bench_low": "14 psig", "bench_high": "30 psig"}
    return {"id": f"d{area}", "type": "diaphragm", "area": f"{area} in2", **bench, **more}


def select(api, valve=GLOBE, **fields):
    return api.ok("liquid/selection", DUTY | {"valves": [valve]} | fields)


def test_the_smallest_actuator_that_suffices_is_taken_with_its_margin_and_the_leakage(api):
    valve = select(api, actuators=[diaphragm(area) for area in (220, 105, 156)])["selected"]
    assert valve["required_thrust"] == {"value": near(1.25 * TO_CLOSE, 1e-3), "unit": "lbf"}
    actuator = valve["actuator"]
    assert (actuator["id"], actuator["available_thrust"]["value"]) == ("d156", near(156 * (14 - 3), 1e-3))
    assert actuator["margin_percent"] == near(100 * (156 * 11 / (1.25 * TO_CLOSE) - 1), 1e-3)
    assert actuator["bench_low"] == {"value": near(14), "unit": "psig"}
    # A ten-thousandth of Cv 46 at 3.5 bar, which is 50.76 psi, at 3,785 mL to the gallon.
    assert valve["seat_leakage"]["allowed_leakage"]["value"] == near(1e-4 * 46 * 50.76**0.5 * 3785.4, 0.1)


@pytest.mark.parametrize(
    ("fields", "thrust"),
    [
        ({"shutoff_pressure": "300 psig"}, 1.25 * (TO_CLOSE + 100 * pi)),
        ({"shutoff_pressure": "100 psig"}, 1.25 * TO_CLOSE),  # never under a case's inlet
        ({"design_pressure": "300 psig"}, 1.25 * (TO_CLOSE + 100 * pi)),
        ({"shutoff_pressure_drop": "50 psi"}, 1.25 * (TO_CLOSE - 150 * pi + 150 * pi / 16)),
        ({"safety_factor": 1, "packing": "ptfe_double"}, TO_CLOSE + 25),
        ({"leakage_class": "V"}, 1.25 * (200 * pi + (100 + 0.122 * 200) * 2 * pi + 50)),
        ({"design_temperature": "250 degC"}, 1.25 * (TO_CLOSE - 50 + 230)),  # graphite in Class 300
    ],
)
def test_the_thrust_follows_the_shut_off_the_seat_and_the_packing(api, fields, thrust):
    assert select(api, **fields)["selected"]["required_thrust"]["value"] == near(thrust, 1e-3)


@pytest.mark.parametrize(
    "actuator",
    [
        diaphragm(46),
        diaphragm(220, max_stroke="0.75 in"),
        diaphragm(220, fail_action="open"),
        diaphragm(220, bench_high="40 psig"),
        {"id": "no-spring", "type": "piston", "area": "220 in2"},
        {"id": "rotary", "torque": "9000 lbf.in", "fail_action": "close"},
    ],
    ids=["weak", "short", "fails open", "spring above the air", "no spring", "rotary"],
)
def test_a_valve_that_no_actuator_suits_is_rejected(api, actuator):
    assert codes(select(api, actuators=[actuator])["closest"][0]["reasons"]) == ["no_actuator"]


def test_by_price_the_valve_and_its_actuator_count_together(api):
    valves = [GLOBE | {"price": 1000}, GLOBE | {"id": "balanced", "balanced": True, "price": 1200}]
    actuators = [diaphragm(69, price=300), diaphragm(46, price=350), diaphragm(156, price=800)]
    valve = select(api, valves=valves, actuators=actuators, rank_by="price")["selected"]
    assert (valve["id"], valve["actuator"]["id"]) == ("balanced", "d69")


def test_a_rotary_valve_takes_its_makers_torque_at_the_shut_off_drop(api):
    points = [{"pressure_drop": f"{psi} psi", "torque": f"{torque} lbf.in"} for psi, torque in ((0, 100), (400, 500))]
    actuators = [
        {"id": str(torque), "torque": f"{torque} lbf.in", "fail_action": "close"} for torque in (900, 370, 380)
    ]
    answer = select(api, BARE | {"type": "ball", "torque_points": points}, actuators=actuators)
    assert (answer["selected"]["required_torque"]["value"], answer["selected"]["actuator"]["id"]) == (near(375), "380")


@pytest.mark.parametrize("flow", ["4400 gpm", "1100 gpm"])  # 80 and 20 % open
def test_a_butterflys_torque_is_taken_at_its_peak_wherever_it_runs(api, flow):
    valve = BARE | {"type": "butterfly", "size": "DN200", "cv": 1000}
    forces = select(api, valve, flow=flow)["selected"]["forces"]
    assert forces["breakout_torque"]["value"] == near(4.8 * 200 + 705, 1e-3)
    assert forces["dynamic_torque"]["value"] == near(223 * 30, 1e-3)


def test_estimated_dimensions_and_default_air_are_said_to_be_so(api):
    def estimated(answer):
        messages = [entry["message"] for entry in answer["assumptions"] if "it was estimated as" in entry["message"]]
        return [part for part in ("port", "stem", "stroke") if any(f"no {part}," in text for text in messages)]

    answer = select(api, BARE, air_supply=None, actuator_catalog="typical")
    assert (estimated(answer), estimated(select(api, without(GLOBE, "balanced")))) == (["port", "stem", "stroke"], [])
    assert answer["selected"]["seat_leakage"]["confirmed"] is False
    assert {"air_supply", "actuator_catalog", "leakage_class", "shutoff_pressure_drop"} <= assumed(answer)
    assert [catalog["id"] for catalog in answer["catalogs"]] == ["typical"]


@pytest.mark.parametrize(
    ("valve", "fields"),
    [
        (BARE | {"type": "pinch"}, {}),
        (GLOBE, {"inlet_pressure": None}),
    ],
    ids=["no figures", "no pressure"],
)
def test_a_valve_that_gets_no_actuator_has_a_deviation(api, valve, fields):
    answer = select(api, valve, actuators=[diaphragm(220)], **fields)
    assert ("actuator" in answer["selected"], [entry["field"] for entry in answer["deviations"]]) == (
        False,
        ["fail_action"],
    )


@pytest.mark.parametrize(
    ("fields", "refusal"),
    [
        ({"actuators": [without(diaphragm(46), "id")]}, {"/actuators/0/id": "missing_field"}),
        ({"actuators": [diaphragm(46)] * 2}, {"/actuators/1/id": "conflicting_fields"}),
        ({"actuators": [diaphragm(46)], "actuator_catalog": "typical"}, {"/actuator_catalog": "conflicting_fields"}),
        ({"actuator_catalog": "forged-steel"}, {"/actuator_catalog": "invalid_value"}),
        ({"air_minimum": "40 psig"}, {"/air_minimum": "conflicting_fields"}),
        (
            {"shutoff_pressure": "20 barg", "shutoff_pressure_drop": "30 bar"},
            {"/shutoff_pressure_drop": "conflicting_fields"},
        ),
    ],
)
def test_faulty_actuators_are_refused_at_their_field(api, fields, refusal):
    assert api.refused("liquid/selection", DUTY | {"valves": [GLOBE]} | fields) == refusal


def test_an_actuator_gets_no_more_air_than_it_stands(api):
    actuators = [diaphragm(area, max_air_supply="40 psig") for area in (46, 156)]
    actuator = select(api, actuators=actuators, fail_action="open", air_supply="90 psig")["selected"]["actuator"]
    assert (actuator["id"], actuator["air_supply"]["value"]) == ("d156", near(40))
    assert actuator["available_thrust"]["value"] == near(156 * (40 - 30), 1e-3)


def test_a_typical_stem_grows_with_the_thrust_and_a_makers_is_flagged(api):
    hard = {"shutoff_pressure": "3000 psig", "leakage_class": "V", "air_supply": "60 psig"}
    valve = select(api, valves=None, catalog="typical", candidate="globe.dn50.kvs40.eq", **hard)["selected"]
    stress = valve["required_thrust"]["value"] / (pi / 4 * valve["stem_diameter"]["value"] ** 2)
    assert 10_000 < stress < 20_000  # psi; 316 yields at 30,000
    assert valve["leakage_class"] == "V"
    assert "stem_overloaded" in codes(select(api, **hard)["warnings"])
    assert "stem_overloaded" not in codes(select(api)["warnings"])


def test_the_stem_must_carry_the_whole_force_of_a_spring_but_air_can_be_turned_down(api):
    large = [diaphragm(700)]  # 700 in2 x (14 - 3) psi is 7,700 lbf; half an inch of 316 yields at 5,800
    assert "stem_overloaded" in codes(select(api, actuators=large)["warnings"])
    estimated = select(api, without(GLOBE, "stem_diameter"), actuators=large)
    assert "stem_overloaded" not in codes(estimated["warnings"])
    assert estimated["selected"]["forces"]["packing_force"]["value"] == near(75, 1e-3)  # PTFE on 3/4 in
    by_air = select(api, actuators=large, fail_action="open", air_supply="60 psig")
    assert "stem_overloaded" not in codes(by_air["warnings"])
    assert any("overload the stem" in note["message"] for note in by_air["assumptions"])


def test_actuators_without_a_fail_action_warn_and_are_no_deviation(api):
    answer = select(api, actuators=[diaphragm(220)], fail_action=None)
    assert ("actuator_not_chosen" in codes(answer["warnings"]), answer["deviations"]) == (True, [])


@pytest.mark.parametrize(("supply", "chosen"), [("3 barg", "large"), ("4 barg", "small"), ("6 barg", "small")])
def test_a_torque_counts_only_with_the_air_that_it_needs(api, supply, chosen):
    valve = {"id": "b", "type": "butterfly", "size": "DN50", "cv": 60}
    valve["torque_points"] = [{"pressure_drop": "16 bar", "torque": "40 N.m"}]
    small = {"id": "small", "torque": "90 N.m", "min_air_supply": "60 psig", "fail_action": "close"}
    large = {"id": "large", "torque": "80 N.m", "min_air_supply": "3 barg", "fail_action": "close"}
    assert select(api, valve, actuators=[large, small], air_supply=supply)["selected"]["actuator"]["id"] == chosen


def test_the_lowest_air_must_be_under_the_default_supply_too(api):
    duty = without(DUTY, "air_supply") | {"valves": [GLOBE], "air_minimum": "4.5 barg"}
    assert codes(api.post("liquid/selection", duty).json["errors"]) == ["conflicting_fields"]
