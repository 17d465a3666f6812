"""Named fluids, from CoolProp. Units are SI and pressures absolute; a molar mass is in kg/kmol."""
