"""Solutions by concentration, against handbooks and against CoolProp, and a sweep of every fit."""

import subprocess
import sys
from itertools import pairwise

import pytest
from CoolProp.CoolProp import PropsSI

from valveflow.findings import RefusalError
from valveflow.properties import names, solutions
from valveflow.properties.incompressible import FORMULAS, Oil
from valveflow.properties.viscosity import EXTRAPOLATED

BY_NAME = {name: fluid for fluid in solutions.FLUIDS for name in (fluid.name, *fluid.aliases)}
FITTED = [fit for fluid in names.FLUIDS if isinstance(fit := getattr(fluid, "solution", fluid), Oil)]


def at(name, percent, celsius, pressure=8e5):
    fluid = BY_NAME.get(name) or names.find_fluid(name)
    return fluid.at_concentration(percent / 100).liquid(pressure, celsius + 273.15)


def steps(low, high, count):
    return [low + (high - low) * step / count for step in range(count + 1)]


@pytest.mark.parametrize(
    ("name", "percent", "celsius", "density"),
    [
        # OpenStax Chemistry, "Composition of Commercial Acids and Bases"
        ("caustic soda", 50, 20, 1530),
        ("hydrochloric acid", 36, 20, 1180),
        ("phosphoric acid", 85, 20, 1700),
        ("aqueous ammonia", 28, 20, 900),
        ("sulphuric acid", 96, 20, 1840),
        # International Critical Tables
        ("sulfuric acid", 70, 0, 1629.3),
        ("sulfuric acid", 85, 0, 1800.9),
        ("sulfuric acid", 98, 0, 1856.7),
    ],
)
def test_a_density_is_the_handbooks(name, percent, celsius, density):
    assert at(name, percent, celsius).density == pytest.approx(density, rel=0.01)


def test_the_table_of_strong_sulfuric_acid_joins_the_model():
    weak, strong = at("H2SO4", 78.2, 40), at("H2SO4", 78.4, 40)
    assert weak.source != strong.source
    assert strong.density == pytest.approx(weak.density, rel=0.005)


@pytest.mark.parametrize(("key", "formula"), [*FORMULAS.items(), ("MAM", "NH3")])
@pytest.mark.parametrize("fraction", [0.05, 0.2])
def test_the_model_agrees_with_coolprop(key, formula, fraction):
    ours = solutions.electrolyte(formula, (), formula).at_concentration(fraction).liquid(None, 298.15)
    density, viscosity, heat = (PropsSI(what, "T", 298.15, "P", 2e5, f"INCOMP::{key}[{fraction}]") for what in "DVC")
    assert ours.density == pytest.approx(density, rel=0.01)
    assert ours.viscosity == pytest.approx(viscosity, rel=0.15)
    assert ours.specific_heat is None or ours.specific_heat == pytest.approx(heat, rel=0.05)


@pytest.mark.parametrize("fluid", [*solutions.FLUIDS, *FITTED], ids=lambda fluid: fluid.name)
def test_no_fit_runs_away(fluid):
    shares, answered = fluid.concentration_range(), 0
    for fraction in steps(*shares, 20) if shares else [None]:
        solution, inlets = fluid.at_concentration(fraction), []
        for temperature in steps(*solution.temperature_range(), 20):
            try:
                inlets.append(solution.liquid(None, temperature))
            except RefusalError as error:
                if error.finding.key != "wrong_phase.frozen":
                    raise
        for inlet in inlets:
            is_warm_solution = shares and inlet.temperature > 288 and EXTRAPOLATED not in inlet.assumptions
            # The ends are water at 500 K, 0.12 cP, and 60 % propylene glycol at its freezing point.
            assert 500 < inlet.density < 2400
            assert inlet.viscosity is None or 1e-4 < inlet.viscosity < (0.2 if is_warm_solution else 5), fraction
            assert inlet.specific_heat is None or 1000 < inlet.specific_heat < 4800, fraction
        for cold, warm in pairwise(inlets):
            assert warm.density < 1.002 * cold.density, (fraction, warm.temperature)
            assert not (cold.viscosity and warm.viscosity) or warm.viscosity < 1.05 * cold.viscosity, fraction
        answered += len(inlets)
    assert answered > 20


@pytest.mark.parametrize("fluid", solutions.FLUIDS, ids=lambda fluid: fluid.name)
def test_a_weak_solution_is_much_like_water(fluid):
    for temperature in steps(max(fluid.temperature_range()[0], 274), min(fluid.temperature_range()[1], 348), 4):
        density, viscosity = (PropsSI(what, "T", temperature, "P", 2e5, "Water") for what in "DV")
        for fraction in (0, 1e-4, 1e-3, 0.005, 0.01, 0.02):
            inlet = fluid.at_concentration(fraction).liquid(None, temperature)
            assert inlet.density == pytest.approx(density, rel=0.001 + 1.3 * fraction)
            thickening = 1
            if fluid.formula == "LiOH":  # by Jones and Dole, with 0.146 L/mol for Li+ and 0.122 for OH-
                thickening += (0.146 + 0.122) * fraction * inlet.density / 23.95
            assert inlet.viscosity is None or inlet.viscosity == pytest.approx(thickening * viscosity, rel=0.2)


def test_strong_magnesium_chloride_is_no_syrup():
    assert 0.004 < at("MgCl2", 30, 20).viscosity < 0.012


def test_a_brine_goes_on_where_its_fit_ends():
    fitted, beyond = at("NaCl", 20, 40), at("NaCl", 20, 40.1)
    assert fitted.source != beyond.source
    assert beyond.density == pytest.approx(fitted.density, rel=0.003)


@pytest.mark.parametrize(
    ("name", "percent", "celsius", "key"),
    [
        ("NaOH", 73, 80, "out_of_range.concentration"),
        ("NaOH", 20, 0, "out_of_range.model_temperature"),
        ("H2SO4", 50, 90, "out_of_range.model_temperature"),
        ("MgCl2", 25, -10, "out_of_range.model_temperature"),
        ("LiBr", 50, -10, "out_of_range.model_temperature"),
        ("NaCl", 10, 150, "out_of_range.model_temperature"),
        ("NaCl", 10, -15, "wrong_phase.frozen"),
        ("NaOH", 5, 115, "wrong_phase.may_boil"),
    ],
)
def test_what_a_model_does_not_cover_is_refused(name, percent, celsius, key):
    with pytest.raises(RefusalError, match=key):
        at(name, percent, celsius, 1e5)


def test_waters_vapour_pressure_bounds_only_what_is_less_volatile():
    assert at("NaOH", 20, 20).vapor_pressure == pytest.approx(2339, rel=0.001)
    assert at("hydrochloric acid", 32, 20).vapor_pressure is None
    assert at("aqueous ammonia", 25, 20).vapor_pressure is None


def test_a_fit_gives_its_specific_heat():
    assert at("MEG", 0, 20).specific_heat == pytest.approx(4184, rel=0.005)  # water's


def test_the_names_load_no_library():
    modules = "valveflow.properties.solutions, valveflow.properties.products"
    code = f"import sys, {modules}; print({{'thermo', 'chemicals', 'CoolProp'}} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@pytest.mark.parametrize(("name", "cure"), [("30% MEG", "concentration_percent"), ("Condensate", "steam condensate")])
def test_a_name_that_is_nearly_enough_is_told_what_it_lacks(api, name, cure):
    duty = {"fluid": name, "flow": "1 m3/h", "pressure_drop": "1 bar", "temperature": "20 degC"}
    assert cure in api.post("liquid/cv", duty).json["detail"]
