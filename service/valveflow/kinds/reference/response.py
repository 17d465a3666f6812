"""The shapes of the lists of what the service knows."""

from marshmallow import Schema, fields

from valveflow.kinds.selection.actuator_answer import Actuator
from valveflow.kinds.selection.response import Valve
from valveflow.kinds.shared.kit import many, measured, number, text, whole


class UnitEntry(Schema):
    """One unit."""

    symbol = text("The spelling that answers use.", True)
    kind = text("What it measures.", True)
    system = text("The unit_system that it belongs to.", True)
    basis = text("Gauge or absolute, or the conditions of a gas volume.")
    aliases = many(fields.String(), "Other spellings. Letter case, spaces and brackets never matter.")


class UnitsResponse(Schema):
    """The closed table of units."""

    units = many(UnitEntry, "All of them.")


class FluidEntry(Schema):
    """One named fluid."""

    id = text("Usable as `fluid`.", True)
    name = text("The same.", True)
    kind = text("Such as pure, chemical, solution or heat_transfer_oil.", True)
    phases = many(fields.String(), "The phases for which it can be named.")
    aliases = many(fields.String(), "Other names. Letter case, spaces and hyphens never matter.")
    min_temperature = measured("Of its model. A solution may freeze above it.", kind="temperature")
    max_temperature = measured("Of its model.", kind="temperature")
    min_concentration_percent = number("By mass, in water.")
    max_concentration_percent = number("By mass, in water.")


class FluidsResponse(Schema):
    """The fluids that can be named."""

    fluids = many(FluidEntry, "By name.")


class ValveStyleEntry(Schema):
    """Typical factors at full travel. A maker's figures are better."""

    id = text("Usable as `valve_style`.", True)
    name = text("In words.", True)
    fl = number("Liquid pressure recovery factor.", True)
    xt = number("Pressure drop ratio at which air chokes.", True)
    fd = number("Valve style modifier.", True)
    origin = text("Where the figures come from.", True)
    duty_type = text("What it is made for.", True)


class ValveStylesResponse(Schema):
    """The styles of valve."""

    valve_styles = many(ValveStyleEntry, "All of them.")


class FittingType(Schema):
    """A fitting, whose K is k, or equivalent_diameters times Crane's friction factor for its bore."""

    id = text("Its type in a request.", True)
    name = text("What it is.", True)
    k = number("In velocity heads.")
    equivalent_diameters = number("Crane's L/D.")
    equivalent_diameters_from_dn250 = number("In its place from DN250 (10 in), where the size matters.")
    equivalent_diameters_from_dn400 = number("In its place from DN400 (16 in).")


class FittingsResponse(Schema):
    """The fittings that a pipe may have."""

    fittings = many(FittingType, "By Crane TP-410.")


class MethodEntry(Schema):
    """One sizing method."""

    id = text("Usable as `method`.", True)
    standard = text("Where it is published.", True)
    description = text("What it is good for.", True)
    phases = many(fields.String(), "Those that it covers.")


class MethodsResponse(Schema):
    """The sizing methods."""

    methods = many(MethodEntry, "The default first.")


class CatalogEntry(Schema):
    """One catalogue."""

    id = text("Usable as `catalog`.", True)
    name = text("Its title.", True)
    valve_count = whole("How many valves it has.", True)
    actuator_count = whole("How many actuators.", True)


class CatalogsResponse(Schema):
    """The built-in catalogue and the operator's own."""

    catalogs = many(CatalogEntry, "All of them.")


class CatalogResponse(Schema):
    """A catalogue with its valves."""

    id = text("Usable as `catalog`.", True)
    name = text("Its title.", True)
    valves = many(Valve, "All of them.")
    actuators = many(Actuator, "If it has any.", always=False)
    notes = many(fields.String(), "On how the operator's file was read, if there are any.", False)


class HealthResponse(Schema):
    """The service is well."""

    status = text("Always ok.", True)
    version = text("The release of valveflow.", True)
