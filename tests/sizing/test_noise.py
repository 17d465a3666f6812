import random
from math import sqrt

import pytest
from fluids.control_valve import control_valve_noise_l_2015

from tests.sizing import reference
from valveflow.sizing import gas, gas_noise, liquid_noise, noise
from valveflow.sizing.coefficients import KV_PER_CV


def gas_level(*, w, p1, x, rho, k, f, fd, cv, ag, st, c2, d, di, tp):
    dj = noise.jet_diameter(fd, cv, f)
    trim = gas_noise.trim_source(w=w, p1=p1, x=x, rho=rho, k=k, f_l=f, dj=dj, a_eta=ag, strouhal=st)
    return gas_noise.level(trim, w=w, rho2=rho * (1 - x), c2=c2, d=d, di=di, tp=tp)


def liquid_level(*, w, rho, p1, pv, dp, cv, fl, fd, al, d, di, tp):
    onset = liquid_noise.cavitation_onset(liquid_noise.estimated_xfz(cv, fl, fd), p1)
    return liquid_noise.level(
        w=w, rho=rho, dp=dp, margin=p1 - pv, onset=onset, cv=cv, fl=fl, fd=fd, a_eta=al, d=d, di=di, tp=tp
    )


@pytest.mark.parametrize(
    ("w", "x", "cv", "d", "di", "printed"),
    [
        (2.22, 0.28, 90, 0.1, 0.2031, 92),
        (2.59, 0.52, 90, 0.1, 0.2031, 98),
        (1.18, 0.58, 40, 0.2031, 0.2031, 94),
        (0.89, 0.95, 30, 0.1, 0.15, 94),
    ],
)
def test_the_gas_examples_of_iec_60534_8_3(w, x, cv, d, di, printed):
    c2 = gas.sound_speed(1.22, 1e6, 5.3)
    level = gas_level(
        w=w, p1=1e6, x=x, rho=5.3, k=1.22, f=0.805, fd=0.296, cv=cv, ag=-3.8, st=0.2, c2=c2, d=d, di=di, tp=0.008
    )
    assert c2 == pytest.approx(480, abs=0.5)
    assert round(level) == printed


def test_gas_noise_agrees_with_a_second_transcription():
    rng = random.Random(1)
    for _ in range(400):
        d = rng.choice([0.015, 0.049, 0.05, 0.08, 0.15, 0.151, 0.4])
        duty = {
            "p1": reference.spread(rng, 2e5, 1e7),
            "x": rng.uniform(0.01, 0.995),
            "k": rng.choice([1.0, 1.1, 1.3, 1.67]),
        }
        duty |= {
            "rho": duty["p1"] / reference.spread(rng, 3e4, 2e6),
            "f": rng.uniform(0.5, 0.98),
            "fd": rng.uniform(0.1, 1),
        }
        duty |= {"cv": 1e4 * d**2 * rng.uniform(0.05, 2), "ag": -4.2, "st": 0.19, "d": d, "di": d * rng.uniform(0.9, 2)}
        duty |= {"w": 1e-5 * duty["cv"] * sqrt(duty["p1"] * duty["rho"]), "tp": rng.uniform(0.001, 0.03)}
        duty["c2"] = sqrt(duty["k"] * duty["p1"] / duty["rho"])
        assert gas_level(**duty) == pytest.approx(reference.gas_noise(**duty), abs=1e-7)


def test_liquid_noise_agrees_with_a_second_transcription_and_with_fluids():
    rng = random.Random(1)
    for _ in range(100):
        p1, d = rng.uniform(4e5, 8e6), rng.uniform(0.025, 0.3)
        duty = {
            "w": rng.uniform(1, 80),
            "rho": rng.uniform(600, 1200),
            "p1": p1,
            "pv": p1 / 20,
            "dp": p1 * rng.uniform(0.01, 0.9),
        }
        duty |= {
            "cv": 1e4 * d**2,
            "fl": rng.uniform(0.6, 0.95),
            "fd": rng.uniform(0.1, 1),
            "al": -4.6,
            "d": d,
            "di": 1.1 * d,
            "tp": 0.004,
        }
        theirs = control_valve_noise_l_2015(
            duty["w"],
            p1,
            p1 - duty["dp"],
            duty["pv"],
            duty["rho"],
            1400,
            duty["cv"] * KV_PER_CV,
            d,
            1.1 * d,
            duty["fl"],
            duty["fd"],
            0.004,
            rho_air=1.293,
        )
        assert liquid_level(**duty) == pytest.approx(reference.liquid_noise(**duty), abs=1e-7)
        assert liquid_level(**duty) == pytest.approx(theirs, abs=0.01)
