// The form's fields: name, label, hint, and the phases that have it (all, if none is named).

const SINGLE_PHASE = ["liquid", "gas", "steam"];
const WITH_LIQUID = ["liquid", "two-phase"];
const WITH_GAS = ["gas", "steam", "two-phase"];

export const GROUPS = [
  {
    fields: [
      ["tag", "Tag", "FV-101"],
      ["fluid", "Fluid", "or give properties", ["liquid", "gas", "two-phase"]],
      ["flow", "Flow", "45 m3/h, 12 t/h"],
      ["cv", "Cv", "25"],
      ["temperature", "Temperature", "80 °C, 350 °F"],
      ["inlet_pressure", "Inlet pressure", "6 barg, 150 psig"],
      ["outlet_pressure", "Outlet pressure", "or the drop"],
      ["pressure_drop", "Pressure drop", "or the outlet"],
      ["quality", "Quality", "0.95 or 95 %", ["steam", "two-phase"]],
      ["valve_style", "Valve style"],
    ],
  },
  {
    title: "Fluid properties",
    fields: [
      ["composition", "Composition, by moles", "methane:0.9, ethane:0.1", ["gas"]],
      ["concentration_percent", "Concentration", "35 % by mass", ["liquid"]],
      ["specific_gravity", "Specific gravity", "0.85", ["liquid", "gas"]],
      ["density", "Density at the inlet", "998 kg/m3", SINGLE_PHASE],
      ["api_gravity", "API gravity", "32.5", ["liquid"]],
      ["liquid_density", "Liquid density", "998 kg/m3", ["two-phase"]],
      ["gas_density", "Gas density", "11.9 kg/m3", ["two-phase"]],
      ["molar_mass", "Molar mass (kg/kmol)", "18.5", ["gas"]],
      ["specific_heat_ratio", "Specific heat ratio", "1.4", WITH_GAS],
      ["compressibility", "Compressibility Z", "1", ["gas"]],
      ["vapor_pressure", "Vapour pressure", "0.3 bara", WITH_LIQUID],
      ["critical_pressure", "Critical pressure", "221 bara", WITH_LIQUID],
      ["viscosity", "Viscosity", "12 cP, 46 cSt", SINGLE_PHASE],
    ],
  },
  {
    title: "Valve and pipe",
    fields: [
      ["valve_size", "Valve size", "DN50, 2 in"],
      ["rated_cv", "Rated Cv", "46"],
      ["inlet_pipe", "Inlet pipe", "DN80, 3 in"],
      ["outlet_pipe", "Outlet pipe", "as the inlet"],
      ["pipe_schedule", "Pipe schedule", "40, for noise"],
      ["characteristic", "Characteristic"],
      ["fl", "FL", "the style's"],
      ["xt", "xT", "the style's"],
      ["fd", "Fd", "the style's"],
      ["cracking_pressure", "Cracking pressure", "0.1 bar"],
    ],
  },
  {
    title: "Method and units",
    fields: [
      ["method", "Method"],
      ["unit_system", "Answer in"],
      ["flow_unit", "Flow unit", "gpm, Nm3/h"],
      ["pressure_reference", "Plain bar or psi is"],
      ["gas_volume_basis", "Plain m3/h of gas is", "", ["gas", "steam"]],
      ["atmospheric_pressure", "Atmosphere", "101.325 kPa"],
      ["decimal_mark", "Decimal mark"],
    ],
  },
];

// The first of each is the text of "not given". Styles and methods are added from the service's lists.
export const CHOICES = {
  valve_style: ["not stated"],
  method: ["IEC 60534"],
  characteristic: ["not stated", "linear", "equal_percentage", "quick_opening"],
  unit_system: ["the duty's units", "si", "metric", "us"],
  pressure_reference: ["refused", "gauge", "absolute"],
  gas_volume_basis: ["refused", "actual", "normal", "standard"],
  decimal_mark: ["worked out", "point", "comma"],
};

export const SOLVED = { cv: ["cv"], flow: ["flow"], "pressure-drop": ["pressure_drop", "outlet_pressure"] };

export const EXAMPLES = {
  liquid: { tag: "FV-101", fluid: "water", flow: "18 m3/h", temperature: "90 °C", inlet_pressure: "6 barg", outlet_pressure: "1.5 barg", valve_style: "globe" },
  gas: { tag: "PV-201", fluid: "nitrogen", flow: "850 Nm3/h", temperature: "20 °C", inlet_pressure: "8 barg", outlet_pressure: "5 barg", valve_style: "globe" },
  steam: { tag: "PV-301", flow: "4000 lb/h", inlet_pressure: "150 psig", outlet_pressure: "100 psig", valve_style: "globe" },
  "two-phase": { tag: "LV-401", fluid: "water", flow: "4000 kg/h", inlet_pressure: "8 barg", outlet_pressure: "7 barg", quality: "5 %", valve_style: "globe" },
};
