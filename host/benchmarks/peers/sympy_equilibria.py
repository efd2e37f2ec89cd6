"""SymPy's solve on academic-stress. Prints the best time of five runs in seconds, with its cache warm,
then the number of equilibria that have no negative state."""

import timeit

from sympy import Rational, solve, symbols

n1, n2, n3 = states = symbols("n1 n2 n3")
rates = [
    (-Rational(7, 10) + n2 / 50 + n3 / 50) * n1,
    ((250 - n2) / 100 - n1 / 100) * n2,
    ((200 - n3) / 25 - 3 * n1 / 100) * n3,
]
seconds = min(timeit.repeat(lambda: solve(rates, states), number=1, repeat=5))
print(seconds, sum(bool(min(point) >= 0) for point in solve(rates, states)))
