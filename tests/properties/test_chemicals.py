"""The industrial chemicals, the index of names, and the suggestions."""

import re
import subprocess
import sys

import pytest
from CoolProp.CoolProp import PropsSI, get_fluid_param_string
from thermo.eos import PR

from tests.support import codes
from valveflow.properties.chemical import Chemical
from valveflow.properties.fluid import Fluid
from valveflow.properties.incompressible import Solution
from valveflow.properties.names import FLUIDS, find_fluid, index_of
from valveflow.properties.spelling import meant_by, normalise

DUTY = {"flow": "3 t/h", "inlet_pressure": "8 bara", "pressure_drop": "2 bar", "temperature": "20 degC"}
BOTH = {
    "Benzene": "C6H6",
    "Toluene": "C7H8",
    "n-Hexane": "C6H14",
    "n-Decane": "C10H22",
    "n-Propane": "C3H8",
    "Ethanol": "C2H6O",
    "Ammonia": "H3N",
    "SulfurDioxide": "O2S",
    "CycloHexane": "C6H12",
    "m-Xylene": "C8H10",
}


def twin(key):
    return Chemical(key, (), get_fluid_param_string(key, "CAS"), BOTH[key], None), PropsSI("Tcrit", key)


@pytest.mark.parametrize("key", BOTH)
@pytest.mark.parametrize(("reduced", "p"), [(0.6, 1e6), (0.75, 3e6), (0.75, 3e7)])
def test_a_liquid_agrees_with_coolprop(key, reduced, p):
    fluid, tc = twin(key)
    t = reduced * tc
    liquid = fluid.liquid(p, t)
    # The correction for pressure is a general one, and falls short for alcohols.
    assert liquid.density == pytest.approx(PropsSI("D", "P", p, "T", t, key), rel=0.02 if p < 1e7 else 0.04)
    assert liquid.vapor_pressure == pytest.approx(PropsSI("P", "Q", 0, "T", t, key), rel=0.035)
    if reduced == 0.6:
        assert liquid.specific_heat == pytest.approx(PropsSI("C", "P", p, "T", t, key), rel=0.05)
        if key != "SulfurDioxide":
            assert liquid.viscosity == pytest.approx(PropsSI("V", "P", p, "T", t, key), rel=0.1)


@pytest.mark.parametrize("key", BOTH)
def test_a_gas_and_its_outlet_agree_with_coolprop(key):
    fluid, tc = twin(key)
    p, t = 0.3 * PropsSI("Pcrit", key), 0.98 * tc
    gas = fluid.gas(p, t)
    density, sound, enthalpy = PropsSI(["D", "A", "H"], "P", p, "T", t, key)
    assert gas.density == pytest.approx(density, rel=0.035)
    cubic_density, cubic_sound = PropsSI(["D", "A"], "P", p, "T", t, f"PR::{key}")
    assert gas.specific_heat_ratio == pytest.approx(cubic_density * cubic_sound**2 / p, rel=0.005)
    if key != "Ethanol":  # whose molecules join up: CoolProp's own Peng-Robinson misses it by 2.4 % too
        assert gas.specific_heat_ratio == pytest.approx(density * sound**2 / p, rel=0.025)
    cooling = t - PropsSI("T", "P", p / 3, "H", enthalpy, key)
    assert t - fluid.outlet(gas, p / 3).temperature == pytest.approx(cooling, rel=0.3)


@pytest.mark.parametrize("key", BOTH)
def test_a_boiling_liquid_flashes_as_in_coolprop(key):
    fluid, _ = twin(key)
    liquid, vapor = fluid.saturated(6e5)
    assert vapor.enthalpy - liquid.enthalpy == pytest.approx(
        PropsSI("H", "P", 6e5, "Q", 1, key) - PropsSI("H", "P", 6e5, "Q", 0, key), rel=0.04
    )
    quality = PropsSI("Q", "P", 2e5, "H", PropsSI("H", "P", 6e5, "Q", 0, key), key)
    assert fluid.outlet(liquid, 2e5).quality == pytest.approx(quality, rel=0.12)


def test_the_equation_of_state_agrees_with_that_of_thermo():
    fluid = find_fluid("phosgene")
    other = PR(fluid.fits.critical_temperature, fluid.fits.critical_pressure, fluid.acentric, T=420, P=2e6)
    assert fluid.gas(2e6, 420).compressibility == pytest.approx(other.Z_g, rel=1e-6)


@pytest.mark.parametrize(
    ("name", "density"),  # handbook values at 20 °C
    [("acetic acid", 1049), ("IPA", 786), ("MEK", 805), ("aniline", 1022), ("TEG", 1125), ("DEG", 1118)],
)
def test_a_chemical_is_sized_by_name(api, name, density):
    properties = api.ok("liquid/cv", DUTY, fluid=name)["properties"]
    assert properties["density"]["value"] == pytest.approx(density, rel=0.01)
    assert "chemicals 1.5.2" in properties["source"]


def test_undiluted_glycol_is_the_chemical(api):
    properties = api.ok("liquid/cv", DUTY, fluid="MEG", concentration_percent=100)["properties"]
    assert properties["density"]["value"] == pytest.approx(1113, rel=0.01)


@pytest.mark.parametrize(
    ("phase", "fields", "refusal"),
    [
        ("liquid", {"fluid": "acetic acid", "temperature": "230 degC"}, {"/temperature": "wrong_phase"}),
        ("liquid", {"fluid": "phenol"}, {"/temperature": "wrong_phase"}),
        ("liquid", {"fluid": "aniline", "concentration_percent": 3}, {"/concentration_percent": "conflicting_fields"}),
        ("gas", {"fluid": "styrene"}, {"/temperature": "wrong_phase"}),
        ("gas", {"fluid": "hydrogen fluoride", "temperature": "120 degC"}, {"/fluid": "wrong_phase"}),
    ],
)
def test_a_chemical_is_refused_where_its_model_does_not_hold(api, phase, fields, refusal):
    assert api.refused(f"{phase}/cv", DUTY | fields) == refusal


@pytest.mark.parametrize(
    ("phase", "fields"),
    [
        ("liquid", {"fluid": "styrene", "specific_gravity": 0.9, "temperature": None}),
        ("liquid", {"fluid": "phenol", "specific_gravity": 1.05}),
        ("liquid", {"fluid": "aniline", "specific_gravity": 1, "concentration_percent": 3}),
        ("gas", {"fluid": "hydrogen fluoride", "density": "9 kg/m3", "temperature": "120 degC"}),
    ],
)
def test_beside_its_properties_a_chemical_that_cannot_be_modelled_is_a_label(api, phase, fields):
    named = api.ok(f"{phase}/cv", DUTY | fields)
    assert named["cv"] == api.ok(f"{phase}/cv", DUTY | fields, fluid=None)["cv"]
    assert "fluid_not_known" in codes(named["warnings"])


def test_one_kelvin_past_boiling_is_forgiven(api):
    duty = DUTY | {"fluid": "IPA", "inlet_pressure": "1.01325 bara", "pressure_drop": "0.1 bar"}  # boils at 82.3 °C
    assert "taken_as_saturated" in api.warned("liquid/cv", duty, temperature="82.3 degC")
    assert api.refused("liquid/cv", duty, temperature="84 degC") == {"/temperature": "wrong_phase"}


@pytest.mark.parametrize(
    ("typed", "suggested"),
    [
        ("amonia", "ammonia"),
        ("flourine", "fluorine"),
        ("tolulene", "toluene"),
        ("metanol", "methanol"),
        ("acetic acd", "acetic acid"),
        ("Therminl 66", "Therminol 66"),
        *((name, None) for name in ("Dowtherm A", "DowthermA", "Therminol 55", "Paratherm HT", "benzine", "ethenol")),
        *((name, None) for name in ("2-hexene", "hexanone", "cresol", "sodium chlorite", "butenal", "chloride")),
    ],
)
def test_only_a_misspelling_gets_a_suggestion(api, typed, suggested):
    (error,) = api.post("liquid/cv", DUTY | {"fluid": typed}).json["errors"]
    assert codes([error]) == ["unknown_fluid"]
    assert (re.findall(r'Did you mean "(.+?)"', error["detail"]) or [None]) == [suggested]


def test_no_fluid_is_taken_for_a_misspelling_of_another():
    names = {normalise(fluid.name): fluid.name for fluid in FLUIDS if not re.fullmatch(r"R\d+", fluid.name)}
    confused = [(name, meant) for key, name in names.items() for meant in meant_by(name, names) if meant != key]
    assert confused == []


def test_an_earlier_source_keeps_a_name_and_a_solution_joins_its_chemical():
    pure = Chemical("glycerol", ("a",), "56-81-5", "C3H8O3", None)
    other = Fluid("other", ("a", "b"))
    index = index_of([[pure], [Solution("glycerol", (), "MGL"), other]])
    assert index == {"glycerol": pure, "a": pure, "other": other, "b": other}
    assert pure.at_concentration(0.3).kind == "solution"


def test_the_list_can_be_searched(api):
    def names(query):
        return [fluid["name"] for fluid in api.client.get(f"/v1/fluids?{query}").json["fluids"]]

    assert len(names("")) == len(names("search=&gateway=1")) >= 450
    assert names("search=mibk") == ["methyl isobutyl ketone"]
    assert names("search=no such thing") == []


def test_a_name_loads_no_library_and_its_properties_neither_pandas_nor_the_network():
    script = """
import sys
from valveflow.properties.names import find_fluid
fluid = find_fluid("styrene")
assert not {"chemicals", "CoolProp"} & sys.modules.keys()
events = []
sys.addaudithook(lambda event, _: events.append(event) if event.startswith(("socket.", "urllib.")) else None)
fluid.liquid(1e5, 300)
assert not events and "pandas" not in sys.modules
"""
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
