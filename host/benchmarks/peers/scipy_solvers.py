"""SciPy's solve_ivp on a problem. Takes its name and a relative tolerance; prints the best time of
five runs in seconds, then the state at the end."""

import sys
import timeit

from scipy.integrate import solve_ivp


def academic(_, x):
    n1, n2, n3 = x
    return [
        (-0.7 + 0.02 * n2 + 0.02 * n3) * n1,
        (0.01 * (250 - n2) - 0.01 * n1) * n2,
        (0.04 * (200 - n3) - 0.03 * n1) * n3,
    ]


def robertson(_, x):
    a, b, c = x
    return [-0.04 * a + 1e4 * b * c, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b]


def robertson_jacobian(_, x):
    _, b, c = x
    return [[-0.04, 1e4 * c, 1e4 * b], [0.04, -1e4 * c - 6e7 * b, -1e4 * b], [0, 6e7 * b, 0]]


def solve(name, tolerance):
    if name == "academic":
        return solve_ivp(academic, (0, 20), [50, 100, 80], "DOP853", rtol=tolerance, atol=tolerance)
    return solve_ivp(
        robertson, (0, 4e5), [1, 0, 0], "Radau", jac=robertson_jacobian, rtol=tolerance, atol=tolerance * 1e-6
    )


if __name__ == "__main__":
    arguments = sys.argv[1], float(sys.argv[2])
    print(min(timeit.repeat(lambda: solve(*arguments), number=1, repeat=5)), *solve(*arguments).y[:, -1])
