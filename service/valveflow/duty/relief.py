"""Sizes a relief valve by API 520 Part I. Whatever is left open is settled toward the larger area, or refused."""

from math import sqrt
from typing import NamedTuple

from msgspec import Struct

from valveflow.duty.checks import NEGLIGIBLE
from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty, known
from valveflow.duty.relief_flux import Nozzle, relieving_flux
from valveflow.findings import Finding, RefusalError
from valveflow.sizing import relief
from valveflow.sizing.coefficients import PSI, area
from valveflow.sizing.orifice import reynolds

DESIGNS = ("conventional", "balanced", "pilot")
DISCHARGE_COEFFICIENTS = {"gas": 0.975, "steam": 0.975, "liquid": 0.65, "two-phase": 0.85}
RUPTURE_DISC_FACTOR = 0.9
USUAL_OVERPRESSURE = 0.1
LEAST_OVERPRESSURE = 3 * PSI
LOWEST_VESSEL = 0.5e5  # Pa gauge; a vessel set lower is a tank, whose code does not allow those 3 psi
LOWEST_SET = 15 * PSI  # gauge, where the standard's scope starts
HIGHEST_BACK_PRESSURE = 0.5  # of the set pressure, both gauge, where the curves of balanced valves end
CURVES = (0.21, 0.16, 0.1)  # the overpressures that Kb has a curve for
CURVE_TOLERANCE = 1.01
LEAST_REYNOLDS = 80
MOST_VALVES = 100


class Relief(Struct, frozen=True):
    """A relief valve's setting and build, as far as the caller gave them. Pressures are absolute."""

    set_pressure: float
    atmosphere: float
    overpressure_percent: float | None = None  # as a share
    back_pressure: float | None = None
    design: str | None = None
    rupture_disc: bool | None = None
    combination_factor: float | None = None
    stated_relieving_pressure: float | None = None
    discharge_coefficient: float | None = None
    back_pressure_factor: float | None = None

    @property
    def set_gauge(self) -> float:
        """The set pressure above the atmosphere."""
        return self.set_pressure - self.atmosphere

    @property
    def outlet(self) -> float:
        """The back pressure, which by default is the atmosphere's."""
        return self.back_pressure or self.atmosphere

    @property
    def overpressure(self) -> float:
        """The rise above the set pressure. From 10 % up it is at least 3 psi; a smaller percentage is kept as given."""
        if self.stated_relieving_pressure:
            return self.stated_relieving_pressure - self.set_pressure
        share = self.overpressure_percent or USUAL_OVERPRESSURE
        has_floor = share >= USUAL_OVERPRESSURE and self.set_gauge >= LOWEST_VESSEL
        return max(share * self.set_gauge, LEAST_OVERPRESSURE if has_floor else 0)

    @property
    def relieving_pressure(self) -> float:
        """The pressure at the relief valve's inlet while it passes its flow."""
        return self.set_pressure + self.overpressure


class Size(NamedTuple):
    """The area that a flow needs, and the valves of API 526 that have it."""

    required_area: float
    orifice: str
    valve_count: int
    kv: float = 1.0  # the viscosity's factor
    reynolds: float | None = None


class ReliefValve:
    """A relief valve for the fluid at its inlet, with every factor settled and a note of what was assumed."""

    def __init__(self, setting: Relief, duty: Duty, medium: Medium) -> None:
        self.setting = setting
        self.warnings, self.assumptions = [Finding("preliminary_sizing")], _assumed_defaults(setting)
        self._viscosity = medium.used.viscosity if duty.phase == "liquid" else None
        self._medium, self.design = medium, self._design()
        self.kd = setting.discharge_coefficient or DISCHARGE_COEFFICIENTS[duty.phase]
        if not setting.discharge_coefficient:
            self.assumptions.append(Finding("relief.kd", "discharge_coefficient", {"value": self.kd}))
        self.kc = setting.combination_factor or (RUPTURE_DISC_FACTOR if setting.rupture_disc else 1.0)
        self.kb = setting.back_pressure_factor or 1.0
        self.nozzle: Nozzle = relieving_flux(duty, medium, setting.outlet)
        if self.design == "balanced":
            self._allow_for_back_pressure(duty, medium)
        if medium.may_freeze(setting.outlet):
            self.warnings.append(Finding("solids_may_form.relief", "back_pressure"))
        if setting.set_gauge < LOWEST_SET * (1 - 1e-9):
            self.warnings.append(Finding("outside_method_range.low_set", "set_pressure"))

    def size(self, mass_flow: float, flux: float | None = None) -> Size:
        """The valves for this flow.

        A liquid's viscosity factor depends on the orifice chosen, so larger ones are tried until one suffices.
        """
        if_inviscid = required = mass_flow / (self.kd * self.kb * self.kc * (flux or self.nozzle.flux))
        while True:
            letter, count = relief.orifice_for(required)
            if count > MOST_VALVES:
                raise RefusalError("out_of_range.relief_valves", "flow", most=MOST_VALVES)
            each, bore = mass_flow / count, sqrt(relief.ORIFICES[letter] / area(1))
            if not self._viscosity:
                thickest, fluid = self._medium.model.viscosity_bound, self._medium.fluid
                if fluid and thickest and relief.viscosity_factor(reynolds(each, bore, thickest)) < 1 - NEGLIGIBLE:
                    raise RefusalError("missing_field.viscosity", "viscosity", fluid=fluid.name)
                return Size(required, letter, count)
            in_orifice = reynolds(each, bore, self._viscosity)
            required = if_inviscid / (kv := relief.viscosity_factor(in_orifice))
            if required <= count * relief.ORIFICES[letter]:
                return Size(required, letter, count, kv, in_orifice)

    def warnings_of(self, size: Size) -> list[Finding]:
        """The warnings about the valve, with those about this size of it."""
        found = list(self.warnings)
        if size.valve_count > 1:
            found.append(Finding("several_relief_valves", "", {"count": size.valve_count, "area": size.required_area}))
        if size.reynolds and size.reynolds < LEAST_REYNOLDS:
            found.append(Finding("outside_method_range.relief_reynolds", "viscosity", {"reynolds": size.reynolds}))
        return found

    def _design(self) -> str:
        """The given design, else the one that the back pressure calls for. Warns if a conventional one will not do."""
        setting = self.setting
        is_high = setting.outlet - setting.atmosphere > setting.overpressure * (1 + 1e-9)
        if is_high and setting.design in (None, "conventional"):
            key = "high_back_pressure" if setting.design else "balanced_valve_needed"
            self.warnings.append(Finding(key, "back_pressure", {"most": setting.atmosphere + setting.overpressure}))
        elif not setting.design:
            self.assumptions.append(Finding("relief.design", "design"))
        return setting.design or ("balanced" if is_high else "conventional")

    def _allow_for_back_pressure(self, duty: Duty, medium: Medium) -> None:
        """Sets a balanced valve's Kb. That covers all the effect of back pressure, so it goes with the choked flux."""
        setting, at_back_pressure = self.setting, self.nozzle
        if not setting.back_pressure_factor:
            self.kb = _typical_back_pressure_factor(setting, duty.phase)
            self.assumptions.append(Finding("relief.kb", "back_pressure_factor"))
        if duty.phase != "liquid" and not at_back_pressure.choked:
            choked = relieving_flux(duty, medium, known(duty.inlet_pressure) / 100)
            # No factor lets the valve pass more than a nozzle does against the same back pressure.
            if self.kb * choked.flux < at_back_pressure.flux:
                self.nozzle = choked._replace(choked=False)
            else:
                self.kb = 1.0
                self.assumptions.append(Finding("relief.subcritical", "back_pressure_factor"))


def _typical_back_pressure_factor(setting: Relief, phase: str) -> float:
    """Kb or Kw from the standard's curves; between two overpressures, from the lower one's."""
    from fluids.constants import atm  # here, since loading it would slow every start of the command
    from fluids.safety_valve import API520_B, API520_W

    share = (setting.outlet - setting.atmosphere) / setting.set_gauge
    if share > HIGHEST_BACK_PRESSURE * (1 + 1e-9):
        raise RefusalError("missing_field.back_pressure_factor", "back_pressure_factor", percent=100 * share)
    if share <= 0:
        return 1.0
    rise = (
        setting.overpressure / setting.set_gauge if setting.stated_relieving_pressure else setting.overpressure_percent
    )
    curve = next((curve for curve in CURVES if curve <= (rise or USUAL_OVERPRESSURE) * CURVE_TOLERANCE), None)
    if curve is None:
        raise RefusalError("missing_field.low_overpressure", "back_pressure_factor")
    pressures = atm + 1e6, atm + 1e6 * min(share, HIGHEST_BACK_PRESSURE - 1e-12)  # only their gauge ratio counts
    return float(API520_W(*pressures) if phase == "liquid" else API520_B(*pressures, curve))


def _assumed_defaults(setting: Relief) -> list[Finding]:
    names = ("overpressure_percent", "back_pressure", "rupture_disc")
    found = {name: Finding(f"relief.{name}", name) for name in names if getattr(setting, name) is None}
    if setting.combination_factor:
        found.pop("rupture_disc", None)
    if setting.stated_relieving_pressure:
        found.pop("overpressure_percent", None)
    elif setting.overpressure == LEAST_OVERPRESSURE:
        found["overpressure_percent"] = Finding("relief.least_overpressure", "overpressure_percent")
    return list(found.values())
