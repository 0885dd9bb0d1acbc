"""How each figure of a filing came about: its declared formula, bound to the rows that the models used."""
