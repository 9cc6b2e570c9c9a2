"""A W column in compression by NBR 8800:2008, in efficalc. As a script, it prints the design resistance.

It has the data, the 23 steps, the tests and the two verdicts that Lastro's memorial prints for the same column, and no
more. Its branches are chosen beforehand, and it has no drawing, plot or origins.
"""

import efficalc as e
from efficalc import PI, Calculation, Comparison, ComparisonStatement, Heading, Input, Title, brackets, sqrt
from efficalc.report_builder import ReportBuilder

RESULT = {}
STRESS = "kN/cm^2"


def column():
    Title("P1")
    bf, tf, h, tw = Input("b_f", 14.6, "cm"), Input("t_f", 0.91, "cm"), Input("h", 22, "cm"), Input("t_w", 0.61, "cm")
    rx, ry, x0, y0 = Input("r_x", 10.83, "cm"), Input("r_y", 3.35, "cm"), Input("x_0", 0, "cm"), Input("y_0", 0, "cm")
    area, ix, iy = Input("A_g", 42.1, "cm^2"), Input("I_x", 4937, "cm^4"), Input("I_y", 473, "cm^4")
    j, cw = Input("J", 10.44, "cm^4"), Input("C_w", 73104, "cm^6")
    force, length = Input("N", -500, "kN"), Input("L", 260, "cm", "Comprimento do elemento")
    fy, fu = Input("f_y", 25, STRESS, "Resistência ao escoamento"), Input("f_u", 40, STRESS, "Resistência à ruptura")
    modulus, shear = Input("E", 20000, STRESS), Input("G", 7700, STRESS)
    factors = {axis: Input(f"K_{axis}", 1) for axis in "xyz"}
    lengths = {axis: Calculation(f"L_{axis}", length, "cm") for axis in "xyz"}

    Heading("Compressão")
    design = Calculation("N_{Sd}", force, "kN", "Força axial solicitante de cálculo")
    demand = Calculation("N_{c,Sd}", e.absolute(design), "kN", "Força axial de compressão solicitante", "5.3.2")

    Heading("Fator de redução total por flambagem local", 2)
    flange = Calculation(r"\lambda_f", bf / (2 * tf), "", "Relação entre largura e espessura da mesa", "Tabela F.1")
    limit = Calculation("(b/t)_{lim}", 0.56 * sqrt(modulus / fy), "", "Limite para mesas laminadas", "Tabela F.1")
    ComparisonStatement(flange, "<=", limit)
    qs = Calculation("Q_s", 1, "", "Fator de redução da mesa", "F.2")
    limit = Calculation("(b/t)_{lim}", 1.49 * sqrt(modulus / fy), "", "Limite para almas", "Tabela F.1")
    web = Calculation(r"\lambda_w", h / tw, "", "Relação entre altura e espessura da alma", "F.3.1")
    ComparisonStatement(web, "<=", limit)
    qa = Calculation("Q_a", 1, "", "Fator de redução da alma", "F.3.1")
    q = Calculation("Q", qs * qa, "", "Fator de redução total por flambagem local", "F.1.3")

    Heading("Forças de flambagem elástica por flexão e por torção", 2)
    lex, ley, lez = (
        Calculation(f"L_{{e{axis}}}", factors[axis] * lengths[axis], "cm", "Comprimento de flambagem", "E.1.1")
        for axis in "xyz"
    )
    nex = Calculation("N_{ex}", PI**2 * modulus * ix / lex**2, "kN", "Força de flambagem em torno de x", "E.1.1")
    ney = Calculation("N_{ey}", PI**2 * modulus * iy / ley**2, "kN", "Força de flambagem em torno de y", "E.1.1")
    r0 = Calculation("r_0", sqrt(rx**2 + ry**2 + x0**2 + y0**2), "cm", "Raio de giração polar", "E.1.1")
    torsion = 1 / r0**2 * brackets(PI**2 * modulus * cw / lez**2 + shear * j)
    nez = Calculation("N_{ez}", torsion, "kN", "Força de flambagem por torção", "E.1.1")
    ne = Calculation("N_e", e.minimum(nex, ney, nez), "kN", "Força axial de flambagem elástica", "E.1.1")

    Heading("Força axial de compressão resistente de cálculo", 2)
    reduced = Calculation(r"\lambda_0", sqrt(q * area * fy / ne), "", "Índice de esbeltez reduzido", "5.3.3.2")
    ComparisonStatement(reduced, "<=", 1.5)
    chi = Calculation(r"\chi", 0.658 ** (reduced**2), "", "Fator de redução", "5.3.3.1")
    ComparisonStatement(fy, "<=", 45)
    ComparisonStatement(Calculation("f_u/f_y", fu / fy), ">=", 1.18)
    gamma = Calculation(r"\gamma_{a1}", 1.1, "", "Coeficiente de ponderação", "Tabela 3")
    capacity = Calculation("N_{c,Rd}", chi * q * area * fy / gamma, "kN", "Força resistente de cálculo", "5.3.2")
    verdict(demand, capacity)
    ComparisonStatement(design, "<", 0)

    Heading("Esbeltez na compressão")
    greatest = Calculation(r"\lambda_{max}", e.maximum(lex / rx, ley / ry), "", "Maior índice de esbeltez", "5.3.4.1")
    verdict(greatest, Calculation(r"\lambda_{lim}", 200, "", "Maior esbeltez permitida", "5.3.4.1"))
    RESULT["capacity"] = capacity


def verdict(demand, capacity):
    Comparison(demand, "<=", capacity)
    Calculation(r"\text{aproveitamento}", demand / capacity)


def report():
    return ReportBuilder(column).get_html_as_str()


def capacity():
    """Of the last report. efficalc computes it again when asked, so this is kept out of the timing."""
    return RESULT["capacity"].result()


if __name__ == "__main__":
    report()
    print(capacity())
