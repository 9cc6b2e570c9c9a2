"""Mathematics: one presentation tree, and its MathML, SVG and OMML forms."""
