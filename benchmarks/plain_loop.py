"""The baseline: NBR 8800:2008's checks of a rolled W, as a loop of plain Python. It keeps no trace."""

from math import pi, sqrt

E, G, GAMMA_1, GAMMA_2 = 20_000.0, 7_700.0, 1.10, 1.35
CHECKS = ("tension", "compression", "bending_x", "bending_y", "shear_x", "shear_y", "interaction", "slenderness")


def tension(s, fy, fu):
    return min(s["A"] * fy / GAMMA_1, s["A"] * fu / GAMMA_2)


def reduction(slenderness):
    return 0.658 ** (slenderness**2) if slenderness <= 1.5 else 0.877 / slenderness**2


def compression(s, fy, length):
    torsional = (pi**2 * E * s["Cw"] / length**2 + G * s["J"]) / (s["rx"] ** 2 + s["ry"] ** 2)
    elastic = min(pi**2 * E * s["Ix"] / length**2, pi**2 * E * s["Iy"] / length**2, torsional)
    flange, web = s["bf"] / (2 * s["tf"]), s["h"] / s["tw"]
    if flange <= 0.56 * sqrt(E / fy):
        qs = 1.0
    elif flange <= 1.03 * sqrt(E / fy):
        qs = 1.415 - 0.74 * flange * sqrt(fy / E)
    else:
        qs = 0.69 * E / (fy * flange**2)
    root = sqrt(E / (reduction(sqrt(s["A"] * fy / elastic)) * fy))
    width = s["h"] if web <= 1.49 * root else min(s["h"], 1.92 * s["tw"] * root * (1 - 0.34 / web * root))
    squash = qs * (s["A"] - (s["h"] - width) * s["tw"]) * fy
    return reduction(sqrt(squash / elastic)) * squash / GAMMA_1


def moment(slenderness, compact, limit, plastic, first_yield, critical):
    if slenderness <= compact:
        return plastic
    if slenderness <= limit:
        return plastic - (plastic - first_yield) * (slenderness - compact) / (limit - compact)
    return min(critical, plastic)


def flange_moment(s, fy, plastic, modulus):
    ratio, stress = s["bf"] / (2 * s["tf"]), 0.7 * fy
    critical = 0.69 * E * modulus / ratio**2
    return moment(ratio, 0.38 * sqrt(E / fy), 0.83 * sqrt(E / stress), plastic, stress * modulus, critical)


def bending_x(s, fy, length):
    iy, j, cw = s["Iy"], s["J"], s["Cw"]
    plastic, first_yield = s["Zx"] * fy, 0.7 * fy * s["Wx"]
    beta = first_yield / (E * j)
    limit = 1.38 * sqrt(iy * j) / (s["ry"] * j * beta) * sqrt(1 + sqrt(1 + 27 * cw * beta**2 / iy))
    critical = pi**2 * E * iy / length**2 * sqrt(cw / iy * (1 + 0.039 * j * length**2 / cw))
    lateral = moment(length / s["ry"], 1.76 * sqrt(E / fy), limit, plastic, first_yield, critical)
    web = moment(s["h"] / s["tw"], 3.76 * sqrt(E / fy), 5.70 * sqrt(E / fy), plastic, fy * s["Wx"], 0.0)
    return min(lateral, web, flange_moment(s, fy, plastic, s["Wx"]), 1.5 * s["Wx"] * fy) / GAMMA_1


def bending_y(s, fy):
    return min(flange_moment(s, fy, s["Zy"] * fy, s["Wy"]), 1.5 * s["Wy"] * fy) / GAMMA_1


def shear(area, slenderness, kv, fy):
    compact, plastic = 1.10 * sqrt(kv * E / fy), 0.6 * area * fy / GAMMA_1
    if slenderness <= compact:
        return plastic
    if slenderness <= 1.37 * sqrt(kv * E / fy):
        return compact / slenderness * plastic
    return 1.24 * (compact / slenderness) ** 2 * plastic


def check_set(s, fy, fu, length, forces):
    n, mx, my, vx, vy = forces
    axial = n / tension(s, fy, fu) if n >= 0 else -n / compression(s, fy, length)
    about_x, about_y = abs(mx) / bending_x(s, fy, length), abs(my) / bending_y(s, fy)
    return (
        axial if n > 0 else 0.0,
        axial if n < 0 else 0.0,
        about_x,
        about_y,
        abs(vx) / shear(2 * s["bf"] * s["tf"], s["bf"] / (2 * s["tf"]), 1.2, fy),
        abs(vy) / shear(s["d"] * s["tw"], s["h"] / s["tw"], 5.0, fy),
        axial + 8 / 9 * (about_x + about_y) if axial >= 0.2 else axial / 2 + about_x + about_y,
        length / s["ry"] / 200 if n < 0 else 0.0,
    )


def check_bars(bars, force_sets, fy, fu):
    """For each bar, the worst utilization of each of CHECKS."""
    worst = []
    for (section, length), sets in zip(bars, force_sets, strict=True):
        ratios = [check_set(section, fy, fu, length, forces) for forces in sets]
        worst.append([max(column) for column in zip(*ratios, strict=True)])
    return worst
