"""Catalogues in and out. `sources` reads files into rows, `importing` stores them, `formats` writes them."""
