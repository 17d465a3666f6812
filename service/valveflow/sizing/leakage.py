"""What a shut valve may leak in its works test (FCI 70-2, IEC 60534-4), in m3/s. It says nothing of service."""

from math import sqrt

from valveflow.sizing import gas
from valveflow.sizing.coefficients import AIR_MOLAR_MASS, AV_PER_KV, PSI, WATER_DENSITY
from valveflow.sizing.interpolation import along
from valveflow.sizing.thrust import INCH

CLASSES = ("II", "III", "IV", "IV-S1", "V", "VI")  # the tightest last
SHARE_OF_CAPACITY = {"II": 5e-3, "III": 1e-3, "IV": 1e-4, "IV-S1": 5e-6}
USUAL_TEST_DROP = 3.5e5
ML_PER_MINUTE = 1e-6 / 60
LARGEST_LISTED_PORT = 16 * INCH

_ATMOSPHERE, _AIR_TEMPERATURE = 101_325.0, 288.15
_PORTS = (1, 1.5, 2, 2.5, 3, 4, 6, 8, 10, 12, 14, 16)  # in
_CLASS_VI = (0.15, 0.30, 0.45, 0.60, 0.90, 1.70, 4.00, 6.75, 11.1, 16.0, 21.6, 28.4)  # mL/min
_BY_SQUARE = [(port**2, allowed) for port, allowed in zip(_PORTS, _CLASS_VI, strict=True)]


def water_capacity(kv: float, drop: float) -> float:
    """The water that the open valve passes in the test."""
    return AV_PER_KV * kv * sqrt(drop / WATER_DENSITY)


def air_capacity(kv: float, xt: float, drop: float) -> float:
    """The air that the open valve passes to the atmosphere, with choking, as a volume at 15 °C and 101.325 kPa."""
    inlet = _ATMOSPHERE + drop
    rho, standard = (gas.density(p, _AIR_TEMPERATURE, AIR_MOLAR_MASS, 1) for p in (inlet, _ATMOSPHERE))
    choked = xt * inlet
    return AV_PER_KV * kv * gas.expansion_factor(drop, choked) * sqrt(min(drop, choked) * rho) / standard


def class_v(port: float, drop: float) -> float:
    """The water that a Class V seat may leak: 0.0005 mL/min for each inch of port and psi of drop."""
    return 0.0005 * ML_PER_MINUTE * port / INCH * drop / PSI


def class_vi(port: float) -> float:
    """The air that a Class VI seat may leak at 3.5 bar. Between the listed ports it follows the port's square."""
    return along(_BY_SQUARE, (port / INCH) ** 2) * ML_PER_MINUTE
