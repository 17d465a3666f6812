"""The lists of what the service knows."""

from dataclasses import asdict
from functools import cache

from valveflow.duty.fittings import FITTINGS, Fitting
from valveflow.duty.methods import METHODS
from valveflow.duty.phases import PHASES
from valveflow.duty.styles import STYLES
from valveflow.kinds.reference import response
from valveflow.kinds.selection import response as valve_answers
from valveflow.kinds.selection.actuator_answer import actuator
from valveflow.kinds.shared.base import RequestSchema
from valveflow.kinds.shared.display import PLAIN
from valveflow.kinds.shared.fields import Text
from valveflow.kinds.shared.kit import Answer, written
from valveflow.kinds.shared.problems import problem
from valveflow.kinds.shared.reading import Origin
from valveflow.properties.fluid import Fluid
from valveflow.properties.names import FLUIDS, search
from valveflow.units.table import UNITS
from valveflow.valves.catalog import Catalogs


class FluidsQuery(RequestSchema):
    """Which fluids to list."""

    search = Text("Only fluids with this text in their name or an alias. Letter case, spaces and hyphens never matter.")


_FLUIDS_QUERY = FluidsQuery()


@cache
def units() -> Answer:
    """The list of units, with their spellings."""
    return {
        "units": [
            {"symbol": unit.symbol, "kind": unit.kind, "system": unit.system, "aliases": list(unit.aliases)}
            | ({"basis": unit.basis} if unit.basis else {})
            for unit in UNITS
        ]
    }


def fluids(query: object, origin: Origin) -> Answer:
    """The list of fluids that match the query's `search`, or of all without one."""
    text = _FLUIDS_QUERY.read(query, origin)[0].get("search")
    return {"fluids": [_fluid(fluid) for fluid in (search(text) if text else FLUIDS)]}


@cache
def _fluid(fluid: Fluid) -> Answer:
    figures: Answer = {"id": fluid.name} | {
        name: getattr(fluid, name) for name in ("name", "kind", "phases", "aliases")
    }
    if temperatures := fluid.temperature_range():
        figures["min_temperature"], figures["max_temperature"] = temperatures
    if shares := fluid.concentration_range():
        figures["min_concentration_percent"], figures["max_concentration_percent"] = (100 * share for share in shares)
    return written(response.FluidEntry, figures, PLAIN)


def valve_styles() -> Answer:
    """The list of valve styles, with their typical factors."""
    return written(response.ValveStylesResponse, {"valve_styles": map(asdict, STYLES.values())}, PLAIN)


def methods() -> Answer:
    """The list of sizing methods."""
    entries = (asdict(method) | {"phases": method.phases or PHASES} for method in METHODS.values())
    return written(response.MethodsResponse, {"methods": entries}, PLAIN)


def fittings() -> Answer:
    """The list of fittings."""
    return written(
        response.FittingsResponse, {"fittings": [_fitting(id, entry) for id, entry in FITTINGS.items()]}, PLAIN
    )


def _fitting(id: str, entry: Fitting) -> Answer:
    from_dn250, from_dn400 = entry.when_larger or (None, None)
    return {
        "id": id,
        "name": entry.name,
        "k": entry.k or None,
        "equivalent_diameters": entry.diameters or None,
        "equivalent_diameters_from_dn250": from_dn250,
        "equivalent_diameters_from_dn400": from_dn400,
    }


def catalogs(known: Catalogs) -> Answer:
    """The list of catalogues, without their valves."""
    entries = [
        {"id": entry.id, "name": entry.name, "valve_count": len(entry.valves), "actuator_count": len(entry.actuators)}
        for entry in known.by_id.values()
    ]
    return {"catalogs": entries}


def catalog(known: Catalogs, name: str) -> Answer:
    """One catalogue with its valves, or a 404 error."""
    entry = known.by_id.get(name.casefold())
    if entry is None:
        raise problem("unknown_valve.catalog", status=404, text=name, known=", ".join(known.by_id))
    valves = [valve_answers.valve(valve, PLAIN) for valve in entry.valves]
    extras = {"actuators": [actuator(one, PLAIN) for one in entry.actuators], "notes": list(entry.notes)}
    return {"id": entry.id, "name": entry.name, "valves": valves} | {name: of for name, of in extras.items() if of}
