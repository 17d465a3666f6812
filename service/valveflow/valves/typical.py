"""The valves and actuators of the catalogue `typical`, which are made up for budget sizing."""

from collections.abc import Iterator
from itertools import groupby, product
from math import sqrt
from operator import itemgetter

from msgspec.structs import replace

from valveflow.duty.valve import CurvePoint, Size, Valve
from valveflow.sizing.coefficients import KV_PER_CV, PSI
from valveflow.sizing.thrust import INCH
from valveflow.valves.actuators import FAIL_ACTIONS, Actuator
from valveflow.valves.forces import ROTARY_TYPES, estimated_dimensions

HIGHEST_CLASS = {"butterfly": 300, "segmented_ball": 600}  # the other types go up to 2500

_KVS = (0.1, 0.16, 0.25, 0.4, 0.63, 1, 1.6, 2.5, 4, 6.3, 10, 16, 25, 40, 63, 100, 160, 250, 400, 630, 1000, 1600, 2500)
_FULL_KVS = {25: 10, 40: 25, 50: 40, 80: 100, 100: 160, 150: 400, 200: 630, 250: 1000, 300: 1600, 400: 2500}  # by DN
_STEPS_UNDER_A_PLUG = {1: 1, 2: 2, 3: 2, 4: 3, 5: 3}  # of the Kvs series, by a drilled cage's stages
# A larger cage has more holes of the same size. The figures are those of IEC 60534-2-1's cage with 60 holes, and
# about those of IEC 60534-8-3's example 7.
_COARSEST_FD, _FD_TIMES_DN = 0.13, 6
_CHARACTERISTICS = {"eq": "equal_percentage", "lin": "linear"}
_SMALLEST_PORT, _SMALLEST_BALANCED_PORT = 0.012, 0.04
_DIAPHRAGMS = {46: 0.75, 69: 1.5, 105: 2, 156: 2, 220: 3, 450: 4}  # the stroke in inches, by the area in square inches
_BENCH_SETS = ((3, 11), (10, 18), (14, 30))  # psi
_PISTON_AREAS, _PISTON_BENCH_SET, _PISTON_STROKE = (26, 54, 110, 220, 450, 700), (30, 50), 6
_TORQUES = (25, 63, 100, 160, 250, 400, 630, 1000, 1600, 2500, 4000, 6300, 10000, 16000)  # N.m


def valves(rows: list[dict[str, str]]) -> tuple[Valve, ...]:
    """The valves of typical.csv, and those that follow from the series of Kvs."""
    listed = (_from_rows(list(points)) for _, points in groupby(rows, itemgetter("id")))
    return (*listed, *_reduced_globes(), *_cages())


def _from_rows(rows: list[dict[str, str]]) -> Valve:
    """The valve of these rows of typical.csv: one row with a characteristic, or several as the points of a curve."""
    last = rows[-1]
    curve = tuple(
        CurvePoint(float(row["travel_percent"]) / 100, float(row["cv"]), float(row["fl"]), float(row["xt"]))
        for row in rows
        if row["travel_percent"]
    )
    valve = _valve(last["id"], last["type"], int(last["size"].removeprefix("DN")), float(last["cv"]))
    return replace(valve, characteristic=last["characteristic"] or None, curve=curve)


def _valve(name: str, kind: str, dn: int, cv: float, steps: int = 0) -> Valve:
    """A valve with its dimensions. Its port is that of a plug so many steps of the Kvs series larger."""
    valve = Valve(f"typical.{name}", kind, Size(dn / 1000, dn), cv, is_typical=True, leakage_class="VI")
    if kind in ROTARY_TYPES:
        return valve
    port = estimated_dimensions(valve).port_diameter * sqrt(1.6**steps)
    port, stem, stroke, is_cage = estimated_dimensions(valve, round(min(max(port, _SMALLEST_PORT), dn / 1000), 3))
    return replace(
        valve,
        port_diameter=port,
        stem_diameter=stem,
        stroke=stroke,
        balanced=is_cage and port >= _SMALLEST_BALANCED_PORT,
        leakage_class="V" if is_cage else "VI",  # a cage has no soft seat
    )


def _from_series(family: str, kind: str, dn: int, trim: str, reduced: int, steps: int = 0) -> Iterator[Valve]:
    """The valve whose Kvs lies `steps` and `reduced` steps under its size's full one, if the series goes so low."""
    if (index := _KVS.index(_FULL_KVS[dn]) - steps - reduced) >= 0:
        cv = float(f"{_KVS[index] / KV_PER_CV:.4g}")
        valve = _valve(f"{family}.dn{dn}.kvs{_KVS[index]:g}.{trim}", kind, dn, cv, steps)
        yield replace(valve, characteristic=_CHARACTERISTICS[trim])


def _reduced_globes() -> Iterator[Valve]:
    """Small plugs in large bodies, for what flashes or expands, and for a small flow in a large line."""
    for dn, reduced in product((40, 50, 80, 100, 150, 200), (3, 5, 7)):
        yield from _from_series("globe", "globe", dn, "eq", reduced)


def _cages() -> Iterator[Valve]:
    for dn, trim, reduced in product(list(_FULL_KVS)[2:], _CHARACTERISTICS, (0, 2)):
        yield from _from_series("cage", "cage", dn, trim, reduced)
    for (stages, steps), dn in product(_STEPS_UNDER_A_PLUG.items(), _FULL_KVS):
        family = f"stages{stages}" if stages > 1 else "cage_drilled"
        # The smallest body has every trim, since spray and dosing valves must cover a wide range.
        equal = range(9) if dn == 25 else (0, 2, 4, 7) if dn <= 50 else (0, 2, 4)
        for trim, reduced in (*product(["lin"], (0, 3)), *product(["eq"], equal)):
            for valve in _from_series(family, "cage_drilled", dn, trim, reduced, steps):
                yield replace(
                    valve, fd=round(min(_COARSEST_FD, _FD_TIMES_DN / dn), 3), stages=stages if stages > 1 else None
                )


def actuators() -> Iterator[Actuator]:
    """Diaphragms, pistons with a spring and without, and rotary actuators for each fail action."""
    sprung = [("diaphragm", area, bench, _DIAPHRAGMS[area]) for area, bench in product(_DIAPHRAGMS, _BENCH_SETS)]
    sprung += [("piston", area, _PISTON_BENCH_SET, _PISTON_STROKE) for area in _PISTON_AREAS[3:]]
    for kind, area, (low, high), stroke in sprung:
        name = f"typical.{kind}.{area}.{low}-{high}"
        yield Actuator(kind, area * INCH**2, low * PSI, high * PSI, id=name, max_stroke=stroke * INCH, is_typical=True)
    for area in _PISTON_AREAS:
        name = f"typical.piston.{area}"
        yield Actuator("piston", area * INCH**2, id=name, max_stroke=_PISTON_STROKE * INCH, is_typical=True)
    for torque, action in product(_TORQUES, FAIL_ACTIONS):
        name = f"typical.rotary.{torque}.{action}"
        yield Actuator("piston", torque=torque, id=name, fail_action=action, is_typical=True)
