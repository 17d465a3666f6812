"""Each formula against its sheet, worked in the sheet's own units."""

from math import inf, sqrt

import pytest

from valveflow.sizing import shortcuts

PSI, LB_H = 6894.757293168, 0.45359237 / 3600
G, RANKINE, P1 = 0.65, 559.67, 200.0
SCFH = 0.028316846592 * 14.696 * PSI * 28.97 * G / (8314.462618 * 288.7055556) / 3600
MMSCFD = 1e6 / 24 * SCFH
GAS = (28.97 * G, RANKINE / 1.8, P1 * PSI)
NAMES = ("liquid", "oilfield liquid", "oilfield", "as printed", "simplified", "mean gas", "mean steam")


def sheets():
    return {
        "liquid": (
            shortcuts.liquid(0.8 * 999.1, P1 * PSI),
            lambda p2: sqrt((P1 - p2) / 0.8) * 3.785411784e-3 / 60 * 799.28,
        ),
        "oilfield liquid": (
            shortcuts.oilfield_liquid(0.8 * 999.1, P1 * PSI),
            lambda p2: 34.3 * sqrt((P1 - p2) / 0.8) * 0.158987294928 / 86400 * 799.28,
        ),
        "oilfield": (
            shortcuts.oilfield_gas(*GAS),
            lambda p2: 0.0234 * sqrt((P1**2 - max(p2, P1 / 2) ** 2) / (G * 560)) * MMSCFD,
        ),
        "as printed": (
            shortcuts.oilfield_gas_as_printed(*GAS),
            lambda p2: 0.234 * sqrt((P1**2 - (P1 / 3 if p2 < P1 / 2 else p2) ** 2) / (G * 560)) * MMSCFD,
        ),
        "simplified": (
            shortcuts.simplified_isa_gas(*GAS),
            lambda p2: 1360 * (1 if p2 > P1 / 2 else 0.667) * sqrt((P1 - p2) * P1 / (G * RANKINE)) * SCFH,
        ),
        "mean gas": (
            shortcuts.mean_pressure_gas(*GAS),
            lambda p2: 1360 * sqrt((P1**2 - max(p2, P1 / 2) ** 2) / (2 * G * RANKINE)) * SCFH,
        ),
        "mean steam": (
            shortcuts.mean_pressure_steam(P1 * PSI),
            lambda p2: 3 * sqrt((P1**2 - max(p2, P1 / 2) ** 2) / 2) * LB_H,
        ),
    }


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("p2", [199, 150, 110, 100, 90, 10])
def test_flow_is_the_sheets_and_the_drop_is_the_smallest_that_passes_it(name, p2):
    formula, sheet = sheets()[name]
    assert formula.flow((P1 - p2) * PSI) == pytest.approx(sheet(p2), rel=1e-8)
    drop = formula.drop(sheet(p2)) / PSI
    if p2 > 100 or "liquid" in name:
        assert drop == pytest.approx(P1 - p2)
    else:
        assert drop == pytest.approx(0.667**2 * (P1 - p2) if name == "simplified" else 100)


@pytest.mark.parametrize("name", NAMES)
def test_the_peak_is_the_most_that_the_sheet_gives(name):
    formula, sheet = sheets()[name]
    assert formula.peak() == pytest.approx(max(sheet(p2) for p2 in (0, 50, 100 + 1e-9, 150)), rel=1e-8)


def test_a_liquid_without_an_inlet_pressure_has_no_peak():
    assert shortcuts.liquid(1000, inf).peak() == inf


def test_the_stepped_formula_has_a_second_drop_between_0_667_and_0_943_of_its_peak():
    formula = sheets()["simplified"][0]
    assert [formula.has_second_drop(share * formula.peak()) for share in (0.666, 0.668, 0.942, 0.944)] == [
        False,
        True,
        True,
        False,
    ]
    assert formula.has_second_drop(formula.flow(100 * PSI))
    assert formula.has_second_drop(formula.flow(200 * PSI))


def test_only_the_misprinted_formula_leaps():
    misprinted, corrected = sheets()["as printed"][0], sheets()["oilfield"][0]
    foot, top = misprinted.flow(100 * PSI), misprinted.peak()
    assert [misprinted.is_in_leap(flow) for flow in (foot, 1.001 * foot, 0.999 * top, top)] == [
        False,
        True,
        True,
        False,
    ]
    assert not corrected.is_in_leap(0.999 * corrected.peak())
