"""Charts and data sheets, made from answers."""
