title: The same equations are neutral, stable or unstable, as the solver decides
model: lotka-volterra
steps:
  ordinary: {use: stability, at: interior}
  memory: {use: stability, at: interior, solver: &caputo {use: caputo, order: 0.9}}
  euler: {use: stability, at: interior, solver: &euler {use: euler-map, step: 0.1}}
  runs: {use: compare, until: 40, solvers: {ordinary: auto, Caputo: *caputo, Euler: *euler}}
claims:
  damped: {says: Memory damps the cycles, value: memory.verdict, equals: stable}
  artefact: {says: Euler's method makes them grow, value: euler.verdict, equals: unstable}
