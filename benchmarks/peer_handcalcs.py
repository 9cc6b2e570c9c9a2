"""The same column in handcalcs, which writes LaTeX."""

from math import pi, sqrt

from handcalcs.decorator import handcalc


@handcalc(jupyter_display=False)
def column(N_Sd, L, K, f_y, E, G, A_g, I_x, I_y, r_x, r_y, J, C_w, gamma_a1, b_f, t_f, h, t_w):
    N_ex = pi**2 * E * I_x / (K * L) ** 2
    N_ey = pi**2 * E * I_y / (K * L) ** 2
    r_0 = sqrt(r_x**2 + r_y**2)
    N_ez = (pi**2 * E * C_w / (K * L) ** 2 + G * J) / r_0**2
    N_e = min(N_ex, N_ey, N_ez)
    lamb_f = b_f / (2 * t_f)
    lamb_f_lim = 0.56 * sqrt(E / f_y)
    lamb_w = h / t_w
    lamb_w_lim = 1.49 * sqrt(E / f_y)
    Q = 1
    lamb_0 = sqrt(Q * A_g * f_y / N_e)
    chi = 0.658 ** (lamb_0**2)
    N_Rd = chi * Q * A_g * f_y / gamma_a1
    ratio = N_Sd / N_Rd
    lamb = K * L / r_y
    return N_Rd, ratio, lamb, lamb_f, lamb_f_lim, lamb_w, lamb_w_lim


def report():
    latex, results = column(
        500, 260, 1, 25, 20000, 7700, 42.1, 4937, 473, 10.83, 3.35, 10.44, 73104, 1.1, 14.6, 0.91, 22, 0.61
    )
    return latex, results[0]
