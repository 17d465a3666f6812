from math import pi

import pytest
from fluids.fittings import Kv_to_Cv, Kv_to_K

from valveflow.sizing import coefficients, gas, service, travel
from valveflow.sizing.roots import rising_root

approx = pytest.approx


def test_coefficients_convert_as_fluids_converts_them():
    assert approx(Kv_to_Cv(1), rel=1e-9) == 1 / coefficients.KV_PER_CV
    assert coefficients.resistance(500, 0.154) == approx(Kv_to_K(500, 0.154), rel=5e-4)  # its water has 999.3 kg/m3
    assert coefficients.kv_from_resistance(coefficients.resistance(500, 0.154), 0.154) == approx(500)


def test_valves_in_series_share_the_drop():
    assert coefficients.in_series([15, 20]) == approx(12)


def test_ten_degrees_api_is_water():
    assert [coefficients.gravity_from_api(api) for api in (10, 35)] == approx([1, 0.8498], abs=5e-5)


def test_the_fit_is_least_squares_through_the_origin():
    flows = [m3h * 999.1 / 3600 for m3h in (10, 22)]
    assert coefficients.fit_kv(flows, [1e5, 4e5], 999.1) == approx((10 * 1 + 22 * 2) / (1 + 4))


def test_a_kilomole_fills_22_414_cubic_metres():
    assert gas.density(101325, 273.15, 22.41397, 0.5) == approx(2)


def test_service_measures():
    assert service.cavitation_index(10, 2, 4) == 2
    assert service.damaging_drop(12, 2, 0.9) == approx(6.48)
    assert service.velocity(pi, 250, 0.2) == approx(0.4)
    assert service.velocity(service.full_lift_flow(75, 900, 0.05), 900, 0.05) == approx(2.5)


@pytest.mark.parametrize(("name", "share"), [("linear", 0.25), ("equal_percentage", 1 / 27), ("quick_opening", 0.5)])
def test_characteristics_at_a_quarter_of_the_travel(name, share):
    assert travel.share(name, 81, 0.25) == approx(share)
    assert travel.travel(name, 81, share) == approx(0.25)


def test_equal_percentage_has_no_travel_below_its_range():
    assert travel.travel("equal_percentage", 50, 0.019) == 0


@pytest.mark.parametrize(
    ("f", "root", "most_calls"),
    [
        (lambda x: x**3 - 8, 2, 22),
        (lambda x: 1 - 2 / x, 2, 26),
        (lambda x: 1e-9 * (x - 1e-3), 1e-3, 6),
        (lambda x: x**40 - 1, 1, 60),
        (lambda x: -1 if x < 3 else 1e9, 3, 220),
        (lambda x: x, 1e-4, 1),
        (lambda x: x - 20, 10, 2),
    ],
)
def test_the_root_finder_is_exact_and_does_not_stall(f, root, most_calls):
    calls = []
    assert rising_root(lambda x: calls.append(x) or f(x), 1e-4, 10) == approx(root, rel=1e-12, abs=0)
    assert len(calls) <= most_calls
