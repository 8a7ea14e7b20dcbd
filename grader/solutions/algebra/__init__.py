"""Mathematics that can be printed, evaluated and solved, so that what is shown is what is used."""
