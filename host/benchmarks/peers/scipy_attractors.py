"""With the argument `lorenz`, the Lorenz spectrum by QR to t = 200; with `basins`, the fate of 20 x 20
starts of two rivals. Prints the time in seconds, then the largest exponent or the share that x wins."""

import sys
import time

import numpy as np
from scipy.integrate import solve_ivp


def lorenz():
    def rates(_, u):
        x, y, z = u[:3]
        jacobian = np.array([[-10, 10, 0], [28 - z, -1, -x], [y, x, -8 / 3]])
        return np.concatenate([[10 * (y - x), x * (28 - z) - y, x * y - 8 / 3 * z], (jacobian @ u[3:].reshape(3, 3)).ravel()])

    state, frame, logs = np.ones(3), np.eye(3), np.zeros(3)
    for stretch in range(400):
        end = solve_ivp(rates, (0, 0.5), np.concatenate([state, frame.ravel()]), "DOP853", rtol=1e-8, atol=1e-8).y[:, -1]
        state = end[:3]
        frame, triangle = np.linalg.qr(end[3:].reshape(3, 3))
        logs += np.log(np.abs(np.diag(triangle))) * (stretch >= 40)
    return logs[0] / 180


def basins():
    def rates(_, u):
        return [u[0] * (3 - u[0] - 2 * u[1]), u[1] * (2 - u[0] - u[1])]

    starts = [(x, y) for x in np.linspace(0.013, 3, 20) for y in np.linspace(0.021, 3, 20)]
    return np.mean([solve_ivp(rates, (0, 200), start, "DOP853", rtol=1e-8, atol=1e-8).y[0, -1] > 1 for start in starts])


if __name__ == "__main__":
    began = time.perf_counter()
    answer = lorenz() if sys.argv[1] == "lorenz" else basins()
    print(time.perf_counter() - began, answer)
