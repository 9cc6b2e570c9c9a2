"""A W column in compression by NBR 8800:2008, in efficalc. As a script, it prints the design resistance."""

from efficalc import PI, Calculation, Comparison, ComparisonStatement, Heading, Input, Title, brackets, minimum, sqrt
from efficalc.report_builder import ReportBuilder

RESULT = {}


def column():
    Title("P1")
    demand, length, k = Input("N_{Sd}", 500, "kN"), Input("L", 260, "cm"), Input("K", 1)
    fy, e, g = Input("f_y", 25, "kN/cm^2"), Input("E", 20000, "kN/cm^2"), Input("G", 7700, "kN/cm^2")
    area, ix, iy = Input("A_g", 42.1, "cm^2"), Input("I_x", 4937, "cm^4"), Input("I_y", 473, "cm^4")
    rx, ry = Input("r_x", 10.83, "cm"), Input("r_y", 3.35, "cm")
    j, cw, gamma = Input("J", 10.44, "cm^4"), Input("C_w", 73104, "cm^6"), Input(r"\gamma_{a1}", 1.1)
    bf, tf, h, tw = Input("b_f", 14.6, "cm"), Input("t_f", 0.91, "cm"), Input("h", 22, "cm"), Input("t_w", 0.61, "cm")

    Heading("Flambagem global")
    nex = Calculation("N_{ex}", PI**2 * e * ix / brackets(k * length) ** 2, "kN", reference="E.1.1")
    ney = Calculation("N_{ey}", PI**2 * e * iy / brackets(k * length) ** 2, "kN", reference="E.1.1")
    r0 = Calculation("r_0", sqrt(rx**2 + ry**2), "cm", reference="E.1.1")
    nez = Calculation("N_{ez}", brackets(PI**2 * e * cw / brackets(k * length) ** 2 + g * j) / r0**2, "kN")
    ne = Calculation("N_e", minimum(nex, ney, nez), "kN", reference="E.1.1")

    Heading("Flambagem local")
    flange, flange_limit = Calculation("(b/t)_f", bf / (2 * tf)), Calculation("(b/t)_{f,lim}", 0.56 * sqrt(e / fy))
    ComparisonStatement(flange, "<=", flange_limit)
    web, web_limit = Calculation("(b/t)_w", h / tw), Calculation("(b/t)_{w,lim}", 1.49 * sqrt(e / fy))
    ComparisonStatement(web, "<=", web_limit)
    q = Calculation("Q", Calculation("Q_s", 1, reference="F.2") * Calculation("Q_a", 1, reference="F.3"))

    Heading("Resistência")
    slenderness = Calculation(r"\lambda_0", sqrt(q * area * fy / ne), reference="5.3.3.2")
    ComparisonStatement(slenderness, "<=", 1.5)
    chi = Calculation(r"\chi", 0.658 ** (slenderness**2), reference="5.3.3.1")
    capacity = Calculation("N_{Rd}", chi * q * area * fy / gamma, "kN", reference="5.3.2")
    Comparison(demand, "<=", capacity)
    Comparison(Calculation(r"\lambda", k * length / ry, reference="5.3.4"), "<=", 200)
    RESULT["capacity"] = capacity.result()


def report():
    return ReportBuilder(column).get_html_as_str(), RESULT["capacity"]


if __name__ == "__main__":
    print(report()[1])
