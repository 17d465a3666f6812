"""Every unit that the service reads or writes. pint works out each factor; callers' text never meets it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from valveflow.units.factors import factor


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    """A unit of measure, with its spellings. A value in SI is `value * scale + offset`, but for what `basis` adds.

    A pressure's basis is "", "gauge", "absolute", "vacuum" or "difference", or "usually_gauge" or "usually_absolute"
    for units that also serve as differences. A volume flow's is "", "actual" or "stock_tank". A standard flow's
    names the conditions of its volume, or is "molar".
    """

    symbol: str
    kind: str
    system: str
    scale: float
    offset: float = 0.0
    basis: str = ""
    aliases: tuple[str, ...] = ()


_SI = {
    "pressure": "Pa",
    "temperature": "K",
    "volume_flow": "m**3/s",
    "mass_flow": "kg/s",
    "density": "kg/m**3",
    "dynamic_viscosity": "Pa*s",
    "kinematic_viscosity": "m**2/s",
    "length": "m",
    "velocity": "m/s",
    "power": "W",
    "head": "m",
    "specific_heat": "J/kg/K",
    "area": "m**2",
    "volume": "m**3",
    "force": "N",
    "force_per_length": "N/m",
    "torque": "N*m",
}


def _unit(symbol: str, kind: str, system: str, expression: str, aliases: str = "", basis: str = "") -> Unit:
    return Unit(symbol, kind, system, factor(expression, _SI[kind]), 0.0, basis, tuple(aliases.split()))


# symbol, system, pint's expression, other spellings (UN/ECE Recommendation 20 codes among them)
_PRESSURES = (
    ("Pa", "si", "Pa", "pascal pascals N/m2 PAL"),
    ("hPa", "si", "hPa", "A97"),
    ("kPa", "si", "kPa", "kilopascal kilopascals kN/m2"),
    ("MPa", "si", "MPa", "megapascal megapascals N/mm2"),
    ("bar", "metric", "bar", "bars бар"),
    ("mbar", "metric", "mbar", "millibar MBR"),
    ("psi", "us", "psi", "PS lb/in2 lbs/in2 lbf/in2 lb/sqin"),
    ("kg/cm2", "metric", "kgf/cm**2", "kgf/cm2 kp/cm2 kg/sqcm ksc at E42"),
    ("mmHg", "metric", "mmHg", ""),
    ("inHg", "us", "inHg", '"Hg inchHg inchesHg F79'),
    ("mmH2O", "metric", "mmH2O", "mmWC mmWS mmCE mmca mmAq mmwater"),
    ("cmH2O", "metric", "cmH2O", "cmWC cmWS"),
    ("mH2O", "metric", "mH2O", "mWC mWS mCE mca mAq mwater N23"),
    ("inH2O", "us", "inH2O", 'inWC "WC "H2O inchWC inchH2O inchesWC inchesH2O inwater inchesofwater IWC F78'),
    ("ftH2O", "us", "ftH2O", "ftWC feetH2O ftwater feetofwater"),
)
_REFERENCES = {
    "absolute": ("a", "abs", "absolute"),
    "gauge": ("g", "ga", "gauge", "gage", "ü", "ue", "rel", "eff", "e"),
    "difference": ("d", "diff", "differential"),
    "vacuum": (" vac", "v", "vacuum"),
}
_MORE_PRESSURE_ALIASES = {"kg/cm2a": ("ata",), "kg/cm2g": ("atü", "atu", "atg")}


def _pressures() -> Iterator[Unit]:
    for symbol, system, expression, aliases in _PRESSURES:
        plain = _unit(symbol, "pressure", system, expression, aliases)
        yield plain
        for basis, suffixes in _REFERENCES.items():
            name = symbol + suffixes[0]
            spellings = [stem + suffix for stem in (symbol, *plain.aliases) for suffix in suffixes]
            yield replace(plain, symbol=name, basis=basis, aliases=(*spellings, *_MORE_PRESSURE_ALIASES.get(name, ())))
    yield _unit("atm", "pressure", "metric", "atm", "atmosphere atmospheres", "usually_absolute")
    yield _unit("torr", "pressure", "metric", "torr", "", "usually_absolute")
    yield _unit("atma", "pressure", "metric", "atm", "atmabs", "absolute")
    yield _unit("torra", "pressure", "metric", "torr", "torrabs", "absolute")
    yield _unit("atmg", "pressure", "metric", "atm", "atmgauge", "gauge")
    yield _unit("inWG", "pressure", "us", "inH2O", '"WG IWG', "usually_gauge")
    yield _unit("mWG", "pressure", "metric", "mH2O", "", "usually_gauge")
    yield _unit("mmWG", "pressure", "metric", "mmH2O", "", "usually_gauge")


def _temperatures() -> Iterator[Unit]:
    for symbol, system, aliases in (
        ("K", "si", "°K kelvin KEL"),
        ("degC", "metric", "C oC celsius °celsius centigrade CEL °С"),
        ("degF", "us", "F oF fahrenheit °fahrenheit FAH"),
        ("degR", "us", "R rankine °rankine A48"),
    ):
        zero, far = (factor(symbol, "K", value) for value in (0, 1e6))
        yield Unit(symbol, "temperature", system, (far - zero) / 1e6, zero, "", tuple(aliases.split()))


_TIMES = {
    "s": ("second", "sec", "SEC"),
    "min": ("minute", "mn"),
    "h": ("hour", "hr", "HUR"),
    "d": ("day",),
}
_M3, _LITRE, _FT3 = "m3 mc cum cbm kL MTQ м3", "L lt ltr litre litres liter liters dm3", "ft3 cf cuft cft FTQ"


def _marked(stems: str, marks: str) -> str:
    """Each stem with each mark before it and after it, such as Nm3 and m3normal."""
    return " ".join(f"{mark}{stem} {stem}{mark}" for stem in stems.split() for mark in marks.split())


# kind, basis, system, pint's expression, spellings of the amount, the times that it goes with
_RATES = (
    ("volume_flow", "", "metric", "m**3", _M3, "s min h d"),
    ("volume_flow", "", "metric", "liter", _LITRE, "s min h d"),
    ("volume_flow", "", "metric", "hectoliter", "hL hectolitre hectolitres hectoliter hectoliters", "h"),
    ("volume_flow", "", "metric", "milliliter", "mL cc cm3", "s min"),
    ("volume_flow", "", "us", "gallon", "gal USgal gallon gallons USgallons GLL", "s min h d"),
    ("volume_flow", "", "us", "imperial_gallon", "Impgal galImp galUK UKgal igal GLI", "min h"),
    ("volume_flow", "", "us", "oil_barrel", "bbl bbls barrel barrels BLL", "min h d"),
    ("volume_flow", "", "us", "1000 oil_barrel", "kbbl", "d"),
    ("volume_flow", "", "us", "ft**3", _FT3, "s min h d"),
    ("volume_flow", "", "metric", "megaliter", "Ml megalitre megalitres megaliter megaliters", "d"),
    ("volume_flow", "stock_tank", "us", "oil_barrel", "stb stbbl", "h d"),
    ("volume_flow", "actual", "metric", "m**3", _marked("m3", "A act actual"), "s min h d"),
    ("volume_flow", "actual", "metric", "liter", _marked("L", "A act actual"), "s min h"),
    ("volume_flow", "actual", "us", "ft**3", _marked("cf ft3", "a act actual"), "s min h d"),
    ("mass_flow", "", "metric", "kg", "kg kgs kilogram kilograms KGM кг", "s min h d"),
    ("mass_flow", "", "metric", "gram", "g GRM", "s min h"),
    ("mass_flow", "", "metric", "metric_ton", "t te tonne tonnes MT TNE metricton metrictons т", "h d"),
    ("mass_flow", "", "us", "pound", "lb lbs lbm # pound pounds LBR", "s min h d"),
    ("mass_flow", "", "us", "1000 pound", "klb klbs", "h"),
    ("mass_flow", "", "us", "short_ton", "shortton shorttons STN", "h d"),
    ("standard_flow", "normal", "metric", "m**3", _marked("m3", "N norm normal") + " ncm m3iN", "s min h d"),
    ("standard_flow", "normal", "metric", "1000 m**3", "kNm3", "h d"),
    ("standard_flow", "normal", "metric", "liter", _marked("L", "N"), "s min h"),
    ("standard_flow", "standard_metric", "metric", "m**3", _marked("m3", "S std standard") + " scm", "s min h d"),
    ("standard_flow", "standard_metric", "metric", "1000 m**3", "kSm3", "h d"),
    ("standard_flow", "standard_metric", "metric", "1e6 m**3", "MMSm3 MMscm", "d"),
    ("standard_flow", "standard_litre", "metric", "liter", "SL", "min"),
    ("standard_flow", "standard_litre", "metric", "milliliter", "scc", "min"),
    ("standard_flow", "standard_us", "us", "ft**3", _marked("cf ft3", "s std standard"), "s min h d"),
    ("standard_flow", "standard_us", "us", "1000 ft**3", "Mscf kscf", "h d"),
    ("standard_flow", "standard_us", "us", "1e6 ft**3", "MMscf", "h d"),
    ("standard_flow", "molar", "si", "mol", "mol", "s h"),
    ("standard_flow", "molar", "si", "kmol", "kmol kgmol kgmole", "s h"),
    ("standard_flow", "molar", "us", "pound / gram * mol", "lbmol lbmole", "h"),
)
# The trades' own names for a rate. After "=", the first is the spelling that answers use.
_RATE_NAMES = {
    "m3/s": "MQS cumec cumecs",
    "m3/min": "CMM G53",
    "m3/h": "CMH MQH m3h m3hr",
    "m3/d": "CMD G52",
    "L/s": "lps G51",
    "L/min": "lpm L2",
    "L/h": "lph E32",
    "L/d": "lpd LD",
    "mL/min": "ccm",
    "Ml/d": "= MLD",
    "stb/d": "STBD STBPD STBOPD",
    "gal/min": "= gpm USgpm gpmUS G2",
    "gal/h": "= gph USgph G50",
    "gal/d": "= gpd USgpd GB",
    "Impgal/min": "= igpm Impgpm UKgpm gpmUK gpmImp G3",
    "Impgal/h": "= igph Impgph UKgph K27",
    "bbl/d": "BPD BOPD BWPD BLPD BPSD b/d B1",
    "bbl/h": "BPH J62",
    "kbbl/d": "kbpd kbopd kb/d kbd",
    "ft3/s": "= cfs cusec E17",
    "ft3/min": "= cfm 2L",
    "ft3/h": "= cfh 2K",
    "ft3/d": "= cfd K22",
    "acf/min": "= acfm",
    "acf/h": "= acfh",
    "acf/d": "= acfd",
    "Am3/h": "ACMH",
    "AL/min": "alpm",
    "kg/s": "KGS",
    "kg/min": "F31",
    "kg/h": "kgh kgph E93",
    "kg/d": "F30",
    "t/h": "MTPH E18",
    "t/d": "MTPD L71",
    "lb/h": "PPH 4U",
    "klb/h": "KPPH M90",
    "g/s": "F29",
    "g/min": "F28",
    "g/h": "F27",
    "kmol/s": "E94",
    "kmol/h": "K58",
    "mol/s": "E95",
    "mol/h": "L23",
    "Nm3/h": "NCMH Nm3h Q40",
    "Nm3/d": "NCMD Q39",
    "NL/min": "nlpm",
    "NL/h": "nlph",
    "Sm3/h": "SCMH Sm3h m3/h(S) Q38",
    "Sm3/d": "SCMD Q37",
    "MMSm3/d": "= MMSCMD",
    "SL/min": "= slpm slm",
    "scc/min": "= sccm",
    "scf/min": "= scfm",
    "scf/h": "= scfh",
    "scf/d": "= scfd",
    "Mscf/h": "= MSCFH kscfh",
    "Mscf/d": "= MSCFD kscfd MSCFPD",
    "MMscf/h": "= MMSCFH",
    "MMscf/d": "= MMSCFD MMSCFPD",
}
_TRAILING_MARKS = {"actual": "a act actual", "normal": "n norm normal iN", "standard_metric": "std standard"}


def _rates() -> Iterator[Unit]:
    for kind, basis, system, expression, spellings, times in _RATES:
        amounts = spellings.split()
        target = "mol/s" if basis == "molar" else "kg/s" if kind == "mass_flow" else "m**3/s"
        for time in times.split():
            written = (time, *_TIMES[time], *(("ч",) if time == "h" else ()))
            names = [f"{amount}/{per}" for amount in amounts for per in written]
            if expression == "m**3" and basis:
                names += [f"m3/{per}{mark}" for per in written for mark in _TRAILING_MARKS[basis].split()]
            own = _RATE_NAMES.get(names[0], "").split()
            names = own[1:] + names if own[:1] == ["="] else names + own
            family = "si" if names[0] in ("m3/s", "kg/s") else system
            yield Unit(
                names[0], kind, family, factor(f"{expression} / {_TIMES[time][0]}", target), 0.0, basis, (*names[1:],)
            )
    yield _unit("MGD", "volume_flow", "us", "1e6 gallon/day", "USMGD")


def _heat() -> Iterator[Unit]:
    """The units of power and of specific heat. Calories and Btu are the International Table's, as in steam tables."""
    for symbol, system, expression, aliases in (
        ("W", "si", "W", "watt watts J/s WTT"),
        ("kW", "si", "kW", "kilowatt kilowatts kJ/s kWth KWT кВт"),
        ("MW", "si", "MW", "megawatt megawatts MWth MAW"),
        ("kJ/h", "metric", "kJ/hour", "kJ/hr"),
        ("MJ/h", "metric", "MJ/hour", "MJ/hr"),
        ("GJ/h", "metric", "GJ/hour", "GJ/hr"),
        ("kcal/h", "metric", "1e3 cal_it/hour", "kcal/hr"),
        ("Mcal/h", "metric", "1e6 cal_it/hour", "Mcal/hr"),
        ("Gcal/h", "metric", "1e9 cal_it/hour", "Gcal/hr MMkcal/h MMkcal/hr"),
        ("Btu/h", "us", "Btu_it/hour", "Btu/hr Btu/hour Btuh"),
        ("MBH", "us", "1e3 Btu_it/hour", "kBtu/h kBtu/hr kBtuh"),
        ("MMBtu/h", "us", "1e6 Btu_it/hour", "MMBtu/hr MMBtuh MMBH"),
        ("TR", "us", "12e3 Btu_it/hour", "RT USRT tonR tonsR tonofrefrigeration tonsofrefrigeration tonsrefrigeration"),
    ):
        yield _unit(symbol, "power", system, expression, aliases)
    for amount, system, expression, degrees in (
        ("J/kg", "si", "J/kg/K", "K degC C"),
        ("kJ/kg", "si", "kJ/kg/K", "K degC C"),
        ("J/g", "metric", "J/g/K", "K degC C"),
        ("kcal/kg", "metric", "cal_it/g/K", "K degC C"),
        ("cal/g", "metric", "cal_it/g/K", "K degC C"),
        ("Btu/lb", "us", "Btu_it/lb/degR", "degF F degR R"),
    ):
        symbol, *others = (f"{amount}{sign}{degree}" for degree in degrees.split() for sign in "./")
        yield _unit(symbol, "specific_heat", system, expression, " ".join(others))


UNITS: tuple[Unit, ...] = (
    *_pressures(),
    *_temperatures(),
    *_rates(),
    *_heat(),
    _unit("kg/m3", "density", "si", "kg/m**3", "KMQ KGM/MTQ kg/cum kg/cbm g/L g/dm3 GL кг/м3"),
    _unit("g/cm3", "density", "metric", "g/cm**3", "g/cc g/mL kg/L kg/dm3 t/m3 B34 B35"),
    _unit("lb/ft3", "density", "us", "lb/ft**3", "pcf LBR/FTQ lbs/ft3 lbm/ft3 lb/cuft lbs/cuft lb/cf #/ft3"),
    _unit("lb/gal", "density", "us", "lb/gallon", "ppg lbs/gal lb/USgal GE"),
    _unit("lb/in3", "density", "us", "lb/inch**3", "LA"),
    _unit("cP", "dynamic_viscosity", "metric", "centipoise", "cps cPo centipoise centipoises C7"),
    _unit("mPa.s", "dynamic_viscosity", "si", "mPa*s", "mPa.sec mN.s/m2 C24"),
    _unit("Pa.s", "dynamic_viscosity", "si", "Pa*s", "Pa.sec N.s/m2 kg/m.s kg/m/s C65"),
    _unit("uPa.s", "dynamic_viscosity", "si", "micropascal*s", "microPa.s"),
    _unit("P", "dynamic_viscosity", "metric", "poise", "poise"),
    _unit("lb/ft.s", "dynamic_viscosity", "us", "lb/ft/s", "lb/ft/s"),
    _unit("lb/ft.h", "dynamic_viscosity", "us", "lb/ft/hour", "lb/ft/h lb/ft.hr lb/ft/hr"),
    _unit("cSt", "kinematic_viscosity", "metric", "centistokes", "centistoke centistokes cS cSts mm2/s mm2/sec 4C C17"),
    _unit("St", "kinematic_viscosity", "metric", "stokes", "stoke stokes cm2/s"),
    _unit("m2/s", "kinematic_viscosity", "si", "m**2/s", "S4"),
    _unit("ft2/s", "kinematic_viscosity", "us", "ft**2/s", "S3"),
    _unit("SUS", "kinematic_viscosity", "us", "centistokes", "SSU", "saybolt"),
    _unit("mm", "length", "metric", "mm", "millimetre millimetres millimeter millimeters MMT мм"),
    _unit("cm", "length", "metric", "cm", "CMT"),
    _unit("m", "length", "si", "m", "metre metres meter meters MTR"),
    _unit("in", "length", "us", "inch", '" inch inches ins zoll INH'),
    _unit("ft", "length", "us", "ft", "foot feet FOT"),
    _unit("DN", "length", "metric", "mm", "mmDN", "nominal"),
    _unit("NB", "length", "metric", "mm", "A mmNB NW", "nominal"),
    _unit("NPS", "length", "us", "inch", '"NB inNB inchNB "NPS inNPS', "nominal"),
    _unit("m head", "head", "metric", "m", "mLC mCL mFlS mofhead metrehead metreshead meterhead metershead"),
    _unit("ft head", "head", "us", "ft", "ftLC fthd ftofhead foothead feethead feetofhead"),
    _unit("mm2", "area", "metric", "mm**2", "sqmm MMK"),
    _unit("cm2", "area", "metric", "cm**2", "sqcm CMK"),
    _unit("m2", "area", "si", "m**2", "sqm MTK"),
    _unit("in2", "area", "us", "inch**2", "sqin inch2 sqinch INK"),
    _unit("cm3", "volume", "metric", "cm**3"),
    _unit("dm3", "volume", "metric", "liter"),
    _unit("in3", "volume", "us", "inch**3", "cuin lbf.in/psi in.lbf/psi lb.in/psi in.lb/psi"),
    _unit("N.m/bar", "volume", "metric", "N*m/bar"),
    _unit("N", "force", "metric", "N", "newton newtons"),
    _unit("daN", "force", "metric", "10 N"),
    _unit("kN", "force", "metric", "kN"),
    _unit("kgf", "force", "metric", "kgf", "kp"),
    _unit("lbf", "force", "us", "lbf", "poundforce"),
    _unit("N/mm", "force_per_length", "metric", "N/mm", "kN/m"),
    _unit("lbf/in", "force_per_length", "us", "lbf/inch", "lb/in lbs/in"),
    _unit("N.m", "torque", "metric", "N*m", "newtonmetre newtonmeter"),
    _unit("daN.m", "torque", "metric", "10 N*m"),
    _unit("kN.m", "torque", "metric", "kN*m"),
    _unit("kgf.m", "torque", "metric", "kgf*m"),
    _unit("lbf.in", "torque", "us", "lbf*inch", "in.lbf in.lb in.lbs lb.in"),
    _unit("lbf.ft", "torque", "us", "lbf*ft", "ft.lbf ft.lb ft.lbs lb.ft"),
    _unit("m/s", "velocity", "si", "m/s", "MTS"),
    _unit("ft/s", "velocity", "us", "ft/s", "fps"),
)
BY_SYMBOL = {unit.symbol: unit for unit in UNITS}

ATMOSPHERE = factor("1 atm", "Pa")
GAS_CONSTANT = factor("1 molar_gas_constant", "J/mol/K")
# The temperature and pressure at which each kind of standard volume is measured.
CONDITIONS = {
    "normal": (273.15, ATMOSPHERE),
    "standard_litre": (273.15, ATMOSPHERE),
    "standard_metric": (288.15, ATMOSPHERE),
    "standard_us": (factor("degF", "K", 60), factor("14.696 psi", "Pa")),
}
