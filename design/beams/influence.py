"""A prismatic beam's influence lines for the movement of its nodes. PyNite is asked once for each geometry."""

from functools import lru_cache
from typing import Any

import numpy as np

# The powers of a cubic on [0, 1], from its value and slope at the start and at the end.
_HERMITE = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [-3, -2, 3, -1], [2, 1, -2, 1]])


def influence(nodes: Any, ends: tuple[str, str]) -> Any:
    """For EI = 1: [loaded element, power of the load's relative position in it, node, deflection or slope].

    Loads and deflections are positive downward. Every inner node is a support.
    """
    scale = float(np.diff(nodes).max())
    return _unit_influence(tuple(np.round(nodes / scale, 14).tolist()), ends) * np.array([scale**3, scale**2])


@lru_cache(maxsize=256)
def _unit_influence(nodes: tuple[float, ...], ends: tuple[str, str]) -> Any:
    """By reciprocity, the influence line of a node's movement is the shape that a unit action there bends it to."""
    lines = np.zeros((len(nodes) - 1, 4, len(nodes), 2))
    kinds = (ends[0], *["pinned"] * (len(nodes) - 2), ends[1])
    freedoms = [(node, 0) for node, kind in enumerate(kinds) if kind == "free"]
    freedoms += [(node, 1) for node, kind in enumerate(kinds) if kind != "fixed"]
    lengths = np.diff(nodes)
    for (node, freedom), moved in zip(freedoms, _solve(nodes, kinds, freedoms) if freedoms else (), strict=True):
        at_ends = np.column_stack([moved[:-1, 0], moved[:-1, 1] * lengths, moved[1:, 0], moved[1:, 1] * lengths])
        lines[:, :, node, freedom] = at_ends @ _HERMITE.T
    return lines


def _solve(nodes: tuple[float, ...], kinds: tuple[str, ...], freedoms: list[tuple[int, int]]) -> Any:
    """The deflection and slope of each node, under a unit force or moment on each of the freedoms."""
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("unit", E=1.0, G=1.0, nu=0.0, rho=0.0)
    model.add_section("unit", A=1.0, Iy=1.0, Iz=1.0, J=1.0)
    for index, (position, kind) in enumerate(zip(nodes, kinds, strict=True)):
        model.add_node(f"N{index}", position, 0.0, 0.0)
        model.def_support(f"N{index}", True, kind != "free", True, True, True, kind == "fixed")
    for index in range(len(nodes) - 1):
        model.add_member(f"M{index}", f"N{index}", f"N{index + 1}", "unit", "unit")
    for node, freedom in freedoms:
        case = f"{node} {freedom}"
        model.add_node_load(f"N{node}", ("FY", "MZ")[freedom], 1.0, case)
        model.add_load_combo(case, {case: 1.0})
    model.analyze_linear(check_stability=False, sparse=False)
    return np.array([[(node.DY[case], node.RZ[case]) for node in model.nodes.values()] for case in model.load_combos])
