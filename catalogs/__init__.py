"""Section and steel tables, finding a section by name, and the geometry of sections given by dimensions."""

from lastro.catalogs.catalog import Catalog
from lastro.catalogs.section import PROPERTY_UNITS, Section
from lastro.catalogs.shapes import SHAPES, KeySpec, ShapeSpec, build_section
from lastro.catalogs.steels import Steel

__all__ = ["PROPERTY_UNITS", "SHAPES", "Catalog", "KeySpec", "Section", "ShapeSpec", "Steel", "build_section"]
