"""The calculator and the contract's viewer: static pages that use the public API only."""
