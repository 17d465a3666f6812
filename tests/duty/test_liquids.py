"""Oils, slurries, paper stock, power-law liquids, heat loads and head."""

import random
from math import exp, pi, sqrt

import pytest

from tests.support import assumed, codes, near, without

PLAIN = {"flow": "50 m3/h", "pressure_drop": "1 bar", "specific_gravity": 1}
HOT_OIL = {"api_gravity": 32, "temperature": "300 degF", "pressure_drop": "30 psi"}
SAND = {"specific_gravity": 1, "solids_percent": 40, "solids_density": "2650 kg/m3"}
PASTE = {"density": "1100 kg/m3", "flow_index": 0.4, "consistency": 25, "valve_size": "50 mm", "rated_cv": 46}
COIL = {"heat_load": "250 kW", "temperature_difference": "20 K", "pressure_drop": "30 kPa"}
CHOICE = {"catalog": "forged-steel", "duty_type": "throttling"}


@pytest.fixture
def ask(api):
    def post(path, request, status=200):
        response = api.post(path if "/" in path else f"liquid/{path}", request)
        assert response.status_code == status, response.json
        return response.json

    return post


@pytest.mark.parametrize(
    ("duty", "cv", "percent"),
    [
        (HOT_OIL | {"flow": "20000 stb/d"}, 105.16, 0.3),
        (HOT_OIL | {"flow": "20000 bbl/d", "liquid_volume_basis": "standard"}, 105.16, 0.3),
        (SAND | {"flow": "200 m3/h", "pressure_drop": "1.5 bar"}, 217.88, 0.2),
        # Fisher's pulp and paper sourcebook, 8 % kraft
        ({"flow": "1000 gpm", "pressure_drop": "16 psi", "specific_gravity": 1, "pulp_factor": 0.83}, 301, 0.3),
        (PASTE | {"flow": "8 m3/h", "pressure_drop": "1 bar"}, 17.178, 0.5),
        (COIL | {"fluid": "water", "temperature": "70 degC"}, 22.938, 0.5),
        ({"flow": "50 m3/h", "pressure_drop": "12 m head", "specific_gravity": 0.8}, 53.31, 0.1),
        (PLAIN | {"flow": "24 MLD"}, 1156.1, 0.1),
        (PLAIN | {"flow": "24 Ml/d"}, 1156.1, 0.1),
    ],
)
def test_worked_cases(ask, duty, cv, percent):
    answer = ask("cv", duty)
    assert answer["cv"] == near(cv, percent)
    assert "liquid_volume_assumed" not in codes(answer["warnings"])


def test_api_gravity_follows_the_example_of_mpms_11_1(ask):
    duty = without(PLAIN, "specific_gravity") | {"api_gravity": 17.785}
    assert ask("cv", duty | {"temperature": "-27.7 degF"})["properties"]["density"]["value"] == near(978.18, 0.05)
    cold = ask("cv", duty)
    assert cold["properties"]["density"]["value"] == near(141.5 / 149.285 * 999.1, 0.01)
    assert "temperature" in assumed(cold)


def test_a_gravity_beside_api_gravity_may_agree_at_60f_or_at_the_inlet(ask):
    duty = HOT_OIL | {"flow": "9 t/h"}
    assert "api_gravity" in assumed(ask("cv", duty | {"specific_gravity": 0.865}))
    assert "api_gravity" not in assumed(ask("cv", duty | {"specific_gravity": 0.769}))
    assert codes(ask("cv", duty | {"specific_gravity": 0.82}, 422)["errors"]) == ["conflicting_fields"]


def test_standard_volumes_are_answered_as_such(ask):
    duty = HOT_OIL | {"cv": 105.16}
    assert ask("flow", duty | {"flow_unit": "stb/d"})["flow"] == {"value": near(20000, 0.3), "unit": "stb/d"}
    standard = duty | {"liquid_volume_basis": "standard"}
    assert ask("flow", standard | {"flow_unit": "bbl/d"})["flow"]["value"] == near(20000, 0.3)
    actual = ask("flow", duty | {"flow_unit": "m3/h"})["flow"]["value"]
    assert ask("flow", standard | {"flow_unit": "Am3/h"})["flow"]["value"] == near(actual)


def test_a_slurrys_viscosity_and_head_are_the_mixtures(ask):
    answer = ask("cv", SAND | {"flow": "9 t/h", "pressure_drop": "10 mLC", "viscosity": "1 cSt"})
    litres = 400 / 2.65 + 600 / 0.9991  # in a tonne
    c = 400 / 2.65 / litres
    thomas = 1 + 2.5 * c + 10.05 * c * c + 0.00273 * exp(16.6 * c)
    assert answer["properties"]["viscosity"]["value"] == near(0.9991 * thomas, 0.01)
    assert answer["pressure_drop"] == {"value": near(98.0665 * 10 / litres, 0.01), "unit": "bar"}


def test_a_slurrys_own_density_takes_no_further_solids(ask):
    duty = {"fluid": "water", "temperature": "20 degC", "flow": "100 m3/h", "pressure_drop": "1 bar"}
    litres = 400 / 2.65 + 600 / 0.9982  # in a tonne
    duty |= {"density": f"{1e6 / litres:.3f} kg/m3", "solids_percent": 40, "properties_of": "slurry"}
    answer = ask("cv", duty)
    c = 400 / 2.65 / litres
    thomas = 1 + 2.5 * c + 10.05 * c * c + 0.00273 * exp(16.6 * c)
    assert answer["kv"] == near(100 * sqrt(1e6 / litres / 999.1), 0.1)
    assert answer["properties"]["viscosity"]["value"] == near(1.0016 * thomas, 0.2)
    assert "property_contradicts_fluid" not in codes(answer["warnings"])
    assert ask("cv", duty | {"viscosity": "9 cP"})["properties"]["viscosity"]["value"] == near(9)
    del duty["density"]
    assert codes(ask("cv", duty, 422)["errors"]) == ["missing_field"]


def test_a_power_law_liquid_sizes_as_its_apparent_viscosity_in_each_candidate(ask):
    duty = {"flow": "3 m3/h", "pressure_drop": "2 bar", "density": "1100 kg/m3"}
    law = {"flow_index": 0.5, "consistency": 5}
    candidates = ask("selection", duty | law | CHOICE)["candidates"]
    assert len(candidates) > 1
    for candidate in candidates:
        bore = candidate["size"]["value"] / 1000
        viscosity = 5 * sqrt(1.25) / sqrt(32 * 3 / 3600 / (pi * bore**3))
        newtonian = ask("cv", duty | {"valve": candidate["id"], "viscosity": f"{viscosity:.9f} Pa.s"})
        assert candidate["cases"][0]["cv"] == near(newtonian["cv"], 0.001)


def test_a_heat_load_follows_the_trades_rule_of_500(ask):
    duty = {"heat_load": "1000 MBH", "temperature_difference": "20 degF", "specific_heat": "1 Btu/lb.degF"}
    answer = ask("pressure-drop", duty | {"specific_gravity": 1, "cv": 50, "unit_system": "us"})
    assert answer["flow"] == {"value": near(1e6 / (500 * 20), 0.1), "unit": "gpm"}


def test_head_serves_answers_curves_and_cases(ask):
    oil, bar = {"density": "800 kg/m3"}, 800 * 9.80665 * 12 / 1e5
    drop = ask("pressure-drop", oil | {"flow": "50 m3/h", "cv": 53.31, "pressure_drop_unit": "m head"})
    assert drop["pressure_drop"] == {"value": near(12, 0.1), "unit": "m head"}
    curve = oil | {"cv": 53.31, "pressure_drop": "20 m head", "operating_pressure_drop": "12 m head"}
    assert ask("curve", curve)["operating_point"]["flow"]["value"] == near(50, 0.1)
    cases = [{"flow": "3 m3/h"}, {"heat_load": "20 kW", "density": "400 kg/m3"}]
    shared = {"pressure_drop": "12 m head", "temperature_difference": "10 K", "specific_heat": "2 kJ/kg.K"}
    chosen = ask("selection", oil | CHOICE | shared | {"cases": cases})["cases"]
    assert [case["pressure_drop"]["value"] for case in chosen] == [near(bar), near(bar / 2)]
    assert chosen[1]["mass_flow"]["value"] == near(3600)
    water = {"fluid": "water", "temperature": "20 degC", "flow": "5 m3/h", "outlet_pressure": "2 bara"}
    answer = ask("cv", water | {"pressure_drop": "100 ft head", "unit_system": "metric"})
    assert answer["inlet_pressure"]["value"] == near(2 + 998.4 * 9.80665 * 30.48 / 1e5, 0.01)


def test_lists_and_batches_take_head_and_heat(api):
    rows = "Tag,Fluid,Flow (MLD),P2 (bara),Pressure drop (m head)\nA,water,1.2,3,12\n"
    assert api.lines(rows)[0]["result"]["cv"] == near(53.31, 0.1)
    line = COIL | {"phase": "liquid", "fluid": "water", "temperature": "70 degC"}
    assert api.ok("batches", {"items": [line]})["items"][0]["result"]["cv"] == near(22.938, 0.5)


DEEP = {"fluid": "water", "flow": "50 m3/h", "inlet_pressure": "200 bara", "outlet_pressure": "75 bara", "fl": 0.9}


@pytest.mark.parametrize(
    ("code", "duty", "change"),
    [
        ("cavitation", DEEP, {"xfz": 0.3}),
        ("severe_service", DEEP | {"outlet_pressure": "150 bara"}, {"outlet_pressure": "149 bara"}),
        ("temperature_assumed", DEEP | {"vapor_pressure": "1.2 bara"}, {"fluid": "Boiler Feed Water"}),
        ("property_contradicts_fluid", DEEP | {"specific_gravity": 0.85}, {"specific_gravity": 0.75}),
        ("liquid_volume_assumed", HOT_OIL | {"flow": "9 t/h"}, {"flow": "20000 bbl/d"}),
        ("outside_method_range", HOT_OIL | {"flow": "9 t/h", "temperature": "302 degF"}, {"temperature": "303 degF"}),
        ("outside_method_range", PLAIN | SAND, {"solids_percent": 85}),
        ("non_newtonian_estimate", PLAIN | {"valve_size": "DN80"}, {"flow_index": 0.8, "consistency": 0.1}),
    ],
)
def test_a_warning_comes_with_its_cause(ask, code, duty, change):
    assert code not in codes(ask("cv", duty)["warnings"])
    assert code in codes(ask("cv", duty | change)["warnings"])


@pytest.mark.parametrize(
    ("change", "code", "field"),
    [
        ({"flow": "5 ML/min"}, "unknown_unit", "flow"),
        ({"flow": "5 mL/d"}, "unknown_unit", "flow"),
        ({"flow": "500 stb/d"}, "missing_field", "api_gravity"),
        ({"pressure_drop": "12 m"}, "wrong_kind_of_unit", "pressure_drop"),
        ({"pressure_drop": "30 m head", "inlet_pressure": "2 bara"}, "out_of_range", "pressure_drop"),
        ({"pressure_drop": "3 m head", "specific_gravity": None}, "missing_field", "density"),
        ({"solids_percent": 30}, "missing_field", "solids_density"),
        (SAND | {"solids_percent": 100}, "out_of_range", "solids_percent"),
        (SAND | {"pulp_factor": 0.9}, "conflicting_fields", "solids_percent"),
        ({"pulp_factor": 0.9, "method": "oilfield"}, "method_not_applicable", "method"),
        ({"flow_index": 0.5, "consistency": 2}, "missing_field", "valve_size"),
        (COIL, "conflicting_fields", "heat_load"),
        (COIL | {"flow": None}, "missing_field", "specific_heat"),
        (COIL | {"flow": None, "heat_load": "2 mW"}, "unknown_unit", "heat_load"),
        ({"composition": "propane:0.6,butane:0.4"}, "missing_field", "temperature"),
    ],
)
def test_what_the_equations_do_not_cover_is_refused(ask, change, code, field):
    errors = ask("cv", PLAIN | change, 422)["errors"]
    assert [(error["code"], error["pointer"]) for error in errors] == [(code, f"/{field}")]


def test_a_gas_has_no_head_and_no_stock_tank(ask):
    gas = {"fluid": "air", "temperature": "20 degC", "inlet_pressure": "5 bara"}
    errors = ask("gas/cv", gas | {"flow": "9 stb/d", "pressure_drop": "2 m head"}, 422)["errors"]
    assert codes(errors) == ["wrong_kind_of_unit"] * 2


def test_what_another_field_replaces_is_named(ask):
    duty = PLAIN | {"pulp_factor": 0.9, "viscosity": "900 cP", "temperature_difference": "5 K"}
    answer = ask("cv", duty)
    assert {"viscosity", "temperature_difference"} <= assumed(answer)
    assert answer["kv"] == near(50 / 0.9, 0.01)


MODELS = {
    "oil": lambda r: {"api_gravity": r(10, 60), "temperature": f"{r(0, 150):.1f} degC", "viscosity": "20 cSt"},
    "slurry": lambda r: SAND | {"solids_percent": r(2, 70), "viscosity": f"{10 ** r(0, 2):.2f} cP"},
    "pulp": lambda r: {"fluid": "water", "pulp_factor": r(0.5, 1)},
    "power law": lambda r: {"specific_gravity": 1.1, "flow_index": r(0.15, 1.6), "consistency": 10 ** r(-2, 1.5)},
}


@pytest.mark.parametrize("model", MODELS)
def test_flow_rises_with_cv_and_drop_and_inverts(ask, model):
    r = random.Random(model).uniform
    for _ in range(25):
        line = {"inlet_pressure": "10 bara", "valve_size": "DN50", "inlet_pipe": "DN80", "rated_cv": 46}
        duty, cv, bar = MODELS[model](r) | line | {"flow_unit": "kg/h"}, r(2, 40), r(0.2, 9)
        drop = {"pressure_drop": {"value": bar, "unit": "bar"}}
        answer = ask("flow", duty | drop | {"cv": cv})
        flow = answer["flow"]
        assert ask("cv", duty | drop | {"flow": flow})["cv"] == near(cv, 1e-4)
        wanted = answer["choked_pressure_drop"]["value"] if answer["choked"] else bar
        assert ask("pressure-drop", duty | {"flow": flow, "cv": cv})["pressure_drop"]["value"] == near(wanted, 1e-4)
        assert ask("flow", duty | drop | {"cv": 1.1 * cv})["flow"]["value"] > flow["value"]
        more = {"pressure_drop": {"value": 1.05 * bar, "unit": "bar"}, "cv": cv}
        assert ask("flow", duty | more)["flow"]["value"] >= flow["value"]
