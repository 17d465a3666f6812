"""HTTP: routes, guards, problems and the contract."""
