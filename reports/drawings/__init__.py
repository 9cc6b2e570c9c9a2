"""Drawings as SVG. A `Drawing` of kind `k` is made by `draw(data)` in the module `k`."""
