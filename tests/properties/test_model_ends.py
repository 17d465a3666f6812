"""Where one model of a fluid ends and another, or none, goes on, Cv must not step: it is carried on or refused."""

import random
from itertools import pairwise

import pytest
from CoolProp.CoolProp import PropsSI

from tests.support import assumed, codes, near
from valveflow.duty.model import Duty, Flow
from valveflow.duty.solve import solve
from valveflow.findings import RefusalError
from valveflow.properties import viscosity
from valveflow.properties.names import FLUIDS, find_fluid
from valveflow.properties.natural_gas import NaturalGas

LARGEST_STEP = 0.05
QUICK = {*random.Random(3).sample([fluid.name for fluid in FLUIDS], 20), "sodium hydroxide", "glycerol", "kerosene"}
EVERY_FLUID = [pytest.param(f, id=f.name, marks=() if f.name in QUICK else pytest.mark.slow) for f in FLUIDS]
# In kg/s and Pa: a trickle that viscosity governs, a flow that it just reaches, and a drop that chokes.
LIQUID_DUTIES = ((0.005, 40e5, 0.5e5), (0.5, 40e5, 0.5e5), (30, 6e5, 5.5e5))
DUTY = {"flow": "2 m3/h", "inlet_pressure": "6 bara", "pressure_drop": "0.5 bar", "valve_size": "DN25"}
HOT_DIESEL = {"fluid": "diesel", "specific_gravity": 0.7, "temperature": "250 degC"}


def sized(phase, fluid, temperature, flow, inlet, drop):
    """The Cv, and a mark of the models that gave it; None for both if it is refused."""
    try:
        result = solve(Duty(phase, "cv", Flow(flow, "mass"), inlet, drop, temperature, fluid=fluid()))
    except RefusalError:
        return None, None
    used, model, stream = result.medium.used, result.medium.model, result.medium.stream
    remarks = [finding.key for finding in (*model.warnings, *model.assumptions)]
    limits = type(stream), (used.specific_heat_ratio or 0) > 1.67
    return result.point.cv, (used.source, used.viscosity is None, used.vapor_pressure is None, remarks, limits)


def largest_step(size, low, high, count=12):
    """The largest step in Cv at any place between `low` and `high` where the mark changes."""
    points, largest = [low + (high - low) * step / count for step in range(count + 1)], 0
    spans = list(pairwise((at, *size(at)) for at in points))
    while spans:
        left, right = spans.pop()
        if left[2] == right[2]:
            continue
        if right[0] - left[0] > 1e-5 * (high - low):
            middle = (at := (left[0] + right[0]) / 2, *size(at))
            spans += [(left, middle), (middle, right)]
        elif left[1] and right[1]:
            largest = max(largest, abs(right[1] / left[1] - 1))
    return largest


def steps_of(fluid):
    low, high = fluid.temperature_range()
    weakest, strongest = fluid.concentration_range() or (None, None)
    shares = [weakest + (strongest - weakest) * part for part in (0.2, 0.6, 1)] if strongest else []
    for duty in LIQUID_DUTIES:
        for share in shares if fluid.kind == "solution" else [*shares, 1]:
            at_share = lambda share=share: fluid.at_concentration(share)  # noqa: E731
            yield largest_step(lambda t, of=at_share, duty=duty: sized("liquid", of, t, *duty), low, high), share, duty
        for t in (278.15, 298.15, 333.15) if strongest else ():
            by_share = lambda x, t=t, duty=duty: sized("liquid", lambda: fluid.at_concentration(x), t, *duty)  # noqa: E731
            yield largest_step(by_share, weakest, strongest), t, duty
    if "gas" in fluid.phases:
        yield largest_step(lambda t: sized("gas", lambda: fluid, t, 1e-5, 1e5, 0.2e5), low, high), "thin gas"
        for t in (low + (high - low) * part for part in (0.3, 0.6, 0.9)):
            yield largest_step(lambda p, t=t: sized("gas", lambda: fluid, t, 1, p, 0.9 * p), 1e5, 400e5), "gas", t


@pytest.mark.parametrize("fluid", EVERY_FLUID)
def test_cv_does_not_step_where_a_model_ends(fluid):
    assert [step for step in steps_of(fluid) if step[0] > LARGEST_STEP] == []


def test_the_sweep_finds_a_step():
    assert largest_step(lambda x: (1, "a") if x < 0.3 else (1.5, "b"), 0, 1) == 0.5


@pytest.mark.parametrize(("bar", "celsius"), [(20, 0), (100, 15), (200, 40)])
def test_natural_gas_does_not_step_with_its_gravity(bar, celsius):
    def cv(gravity):
        gas = NaturalGas(28.97 * gravity, has_density=False)
        return sized("gas", lambda: gas, celsius + 273.15, 1, bar * 1e5, bar * 0.6e5)[0]

    for gravity in (0.549, 0.5537, 0.5545, 0.8):
        assert cv(gravity + 0.001) == near(cv(gravity), 0.5)


@pytest.mark.parametrize("key", ["Toluene", "n-Decane", "Ethanol", "Benzene"])
@pytest.mark.parametrize("kelvin", [-20, 40])
def test_a_viscosity_that_is_carried_on_stays_within_a_third_of_coolprops(key, kelvin):
    known, true = (PropsSI("V", "T", t, "P", 10e5, key) for t in (310, 310 + kelvin))
    assert viscosity.at_another_temperature(known, 310, 310 + kelvin) == near(true, 33)


def test_a_bound_holds_for_nearly_every_liquid_whose_viscosity_is_known():
    liquids = [f for f in FLUIDS if f.kind == "chemical" and f.liquid_range[0] < 293 < f.liquid_range[1]]
    known = [(f, f.liquid(None, 293).viscosity) for f in liquids]
    beyond = [f.name for f, true in known if true and true > viscosity.upper_bound(f.constants, 293).bound]
    assert len(beyond) < 0.03 * len(known), beyond


@pytest.mark.parametrize(
    ("name", "percent", "centipoise"),
    [("acetone", None, 0.32), ("sulfur dioxide", None, 0.28), ("glycerol", 80, 60.1), ("glycerol", 95, 523)],
)
def test_a_viscosity_from_a_further_source_is_the_handbooks_at_20_degrees(name, percent, centipoise):
    liquid = find_fluid(name).at_concentration(percent and percent / 100).liquid(10e5, 293.15)
    assert 1000 * liquid.viscosity == near(centipoise, 6)


def test_a_given_density_replaces_only_the_density(api):
    own, given = (api.ok("liquid/cv", DUTY, fluid="HFO", temperature="30 degC", density=d) for d in (None, "985 kg/m3"))
    assert given["properties"] | {"density": 0} == own["properties"] | {"density": 0}


@pytest.mark.parametrize(
    ("fields", "lacking"),
    [
        ({"fluid": "HFO", "density": "985 kg/m3"}, "viscosity"),
        ({"fluid": "HFO", "density": "990 kg/m3", "temperature": "-5 degC"}, "viscosity"),
        ({"fluid": "caustic soda", "specific_gravity": 1.52}, "viscosity"),
        ({"fluid": "caustic soda", "specific_gravity": 1.05}, None),
        (
            {"fluid": "gasoline", "specific_gravity": 0.7, "temperature": "105 degC", "pressure_drop": "4 bar"},
            "vapor_pressure",
        ),
        ({"fluid": "naphtha", "temperature": "80 degC", "pressure_drop": "4 bar"}, "vapor_pressure"),
        ({"fluid": "naphtha", "temperature": "30 degC"}, None),
        (HOT_DIESEL | {"pressure_drop": "4 bar"}, "vapor_pressure"),
        (HOT_DIESEL, None),
        ({"fluid": "aqua ammonia", "concentration_percent": 25, "temperature": "70 degC"}, "vapor_pressure"),
        *(({"fluid": name, "specific_gravity": 0.53}, "vapor_pressure") for name in ("LPG", "NGL", "sour LPG feed")),
        ({"fluid": "live crude", "api_gravity": 40}, "vapor_pressure"),
        ({"fluid": "LNG", "specific_gravity": 0.45, "vapor_pressure": "1.2 bara"}, None),
        ({"fluid": "LPG", "specific_gravity": 0.53, "inlet_pressure": None}, None),
    ],
)
def test_a_property_that_no_model_has_is_asked_for_only_where_it_may_matter(api, fields, lacking):
    response = api.post("liquid/cv", DUTY | fields)
    assert [error["pointer"] for error in response.json.get("errors", [])] == ([f"/{lacking}"] if lacking else [])


@pytest.mark.parametrize(
    ("cas", "name"),
    [
        ("7732-18-5", "water"),
        ("CAS 67-64-1", "acetone"),
        ("100-42-5", "styrene"),
        ("107-21-1", "ethylene glycol"),
        ("1310-73-2", "sodium hydroxide"),
        ("7647-14-5", "sodium chloride"),
        ("7803-62-5", "silane"),
    ],
)
def test_a_cas_number_names_its_fluid(cas, name):
    assert find_fluid(cas) is find_fluid(name)
    assert find_fluid(cas.replace("-", "")).kind == "label"


def test_hydrates_are_warned_of_below_the_temperature_of_katzs_chart(api):
    """A gas of gravity 0.6 forms them under about 61 °F at 1,000 psia."""
    duty = {"fluid": "natural gas", "specific_gravity": 0.6, "flow": "1 t/h", "inlet_pressure": "1001 psia"}
    duty |= {"outlet_pressure": "1000 psia"}
    assert "hydrates_may_form" in api.warned("gas/cv", duty, temperature="59 degF")
    assert "hydrates_may_form" not in api.warned("gas/cv", duty, temperature="63 degF")


@pytest.mark.parametrize(
    ("fields", "warns"),
    [
        ({"fluid": "oxygen"}, True),
        ({"fluid": "oxygen", "inlet_pressure": "20 bara"}, False),
        ({"fluid": "air"}, False),
        ({"composition": "O2:0.5, N2:0.5"}, True),
    ],
)
def test_oxygen_above_21_bar_needs_a_review(api, fields, warns):
    duty = {"flow": "1 t/h", "inlet_pressure": "30 bara", "pressure_drop": "2 bar", "temperature": "20 degC"}
    assert ("oxygen_service" in api.warned("gas/cv", duty | fields)) == warns


def test_a_gas_that_condenses_or_freezes_still_has_an_outlet_temperature(api):
    duty = {"flow": "1 t/h", "inlet_pressure": "60 bara", "outlet_pressure": "1.5 bara", "temperature": "25 degC"}
    frozen = api.ok("gas/cv", duty, fluid="CO2")
    assert frozen["outlet"]["temperature"]["value"] == near(-56.56, 0.1)
    duty |= {"inlet_pressure": "100 bara", "outlet_pressure": "30 bara", "temperature": "30 degC"}
    wet = api.ok("gas/cv", duty, composition="methane:0.9996, water:0.0004")
    assert "condensation" in codes(wet["warnings"])
    assert wet["outlet"]["temperature"]["value"] < 15
    assert "fluid" in assumed(frozen) & assumed(wet)
