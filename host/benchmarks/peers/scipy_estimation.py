"""With the argument `fit`, the lynx and hare fit; with a number, Sobol indices of academic-stress from
that many samples. Both follow Lotka's plan and tolerances. Prints the time in seconds, then the sum of
squares or the total index of gamma."""

import sys
import time

import numpy as np
from scipy import stats
from scipy.integrate import solve_ivp
from scipy.optimize import least_squares


def fit():
    data = np.genfromtxt("../../../configs/data/lynx-hare.csv", delimiter=",", names=True)
    times = data["year"] - 1900
    low, high = np.log([[0.1, 0.005, 0.1, 0.005, 10, 1], [2, 0.2, 2, 0.2, 60, 20]])

    def residuals(logs, tolerance):
        a, b, c, d, *start = np.exp(logs)

        def rates(_, x):
            return [a * x[0] - b * x[0] * x[1], d * x[0] * x[1] - c * x[1]]

        hare, lynx = solve_ivp(rates, (0, 20), start, "DOP853", times, rtol=tolerance, atol=1e-30).y
        return np.concatenate([hare - data["hare"], lynx - data["lynx"]])

    def descend(start, tolerance, gain):
        return least_squares(residuals, start, bounds=(low, high), ftol=gain, args=[tolerance], max_nfev=150)

    points = stats.qmc.scale(stats.qmc.Sobol(6, rng=1).random(512)[:300], low, high)
    screened = sorted(points, key=lambda point: np.sum(residuals(point, 1e-6) ** 2))
    starts = [np.log([1, 0.05, 1, 0.05, 30, 4]), *screened[:15]]
    best = min((descend(start, 1e-6, 1e-5) for start in starts), key=lambda found: found.cost)
    return 2 * descend(best.x, 1e-11, 1e-12).cost


def sobol(samples):
    def final(rho, alpha, gamma):
        def rates(_, x):
            n1, n2, n3 = x
            return [
                (-rho + alpha * n2 + 0.02 * n3) * n1,
                (0.01 * (250 - n2) - gamma * n1) * n2,
                (0.04 * (200 - n3) - 0.03 * n1) * n3,
            ]

        return solve_ivp(rates, (0, 20), [50, 100, 80], "DOP853", rtol=1e-8, atol=1e-8).y[0, -1]

    ranges = [stats.uniform(0.5, 0.5), stats.uniform(0.01, 0.02), stats.uniform(0.005, 0.01)]
    indices = stats.sobol_indices(func=lambda x: np.array([final(*point) for point in x.T]), n=samples, dists=ranges, rng=1)
    return indices.total_order[2]


if __name__ == "__main__":
    began = time.perf_counter()
    answer = fit() if sys.argv[1] == "fit" else sobol(int(sys.argv[1]))
    print(time.perf_counter() - began, answer)
