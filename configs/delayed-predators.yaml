title: One prey and two predators (Priyadharshini and Sivakumar, 2026)
model: delayed-predators
solver: {use: caputo, order: 0.9}

steps:
  system: {title: "System [2]: the model and its Jacobian", use: describe}

  # The paper gives no values for system [5]; ours are alpha1 = 1, alpha2 = 0.5 and alpha3 = 0.8.
  # Its theorems use the eigenvalue test of the ordinary derivative.
  steady: {title: "System [5]: its equilibria, at alphas of our choice", use: equilibria, model: reduced-predators, solver: auto}
  origin: &five {title: "Theorem 1: extinction", use: stability, model: reduced-predators, solver: auto, at: {x: 0, y: 0, z: 0}}
  prey_only: {<<: *five, title: "Theorem 2: the prey alone", at: {x: alpha1, y: 0, z: 0}}
  first: {<<: *five, title: "Theorem 3: the prey and the first predator", at: {x: alpha2, y: alpha1, z: 0}}
  second: {<<: *five, title: "Theorem 4: the prey and the second predator", at: {x: alpha3, y: 0, z: alpha1}}
  first_with_memory:
    <<: *five
    title: "Beyond Theorem 3: the same point under the Caputo derivative of order 0.9"
    solver: {use: caputo, order: 0.9}
    at: {x: alpha2, y: alpha1, z: 0}

  tables:
    title: "Tables 1–3: predictor, corrector and RK4 at step 1, beside the printed corrector"
    use: compare
    solvers: &both
      fabm: &fabm {use: fabm, order: 0.9, step: 1, predictor: true}
      rk4: &rk4 {use: rk4, step: 1}
    data:
      t: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
      x: [4, 3.709, 3.467, 3.249, 3.480, 3.357, 3.244, 3.137, 3.029, 2.930, 2.813]
      y: [2, 2.048, 2.090, 2.128, 2.086, 2.107, 2.125, 2.143, 2.161, 2.177, 2.197]
      z: [2, 2.103, 2.192, 2.275, 2.181, 2.223, 2.262, 2.299, 2.337, 2.177, 2.412]
  tables_rk4:
    title: "Tables 1–3: RK4 at step 1, beside the printed column"
    use: compare
    solver: *rk4
    data:
      t: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
      x: [4, 3.859, 3.726, 3.597, 3.426, 3.282, 3.138, 2.995, 2.851, 2.708, 2.564]
      y: [2, 2.024, 2.046, 2.069, 2.095, 2.119, 2.143, 2.167, 2.190, 2.214, 2.238]
      z: [2, 2.049, 2.098, 2.148, 2.199, 2.249, 2.299, 2.349, 2.398, 2.448, 2.498]
  rk4_1: {title: "Table 1: RK4 at t = 1", use: simulate, solver: *rk4, until: 1, plot: false}
  rk4_10: {title: "Table 1: RK4 at t = 10", use: simulate, solver: *rk4, until: 10, plot: false}
  # The predictor is far from the true solution on purpose, so its distance from that is no error of the claim.
  fabm_1: {title: "Table 1: predictor and corrector at t = 1", use: simulate, solver: *fabm, until: 1, plot: false, error: false}
  fabm_10: {title: "Table 1: predictor and corrector at t = 10", use: simulate, solver: *fabm, until: 10, plot: false}
  figures: {title: "Figs. 1–3: each population to t = 100", use: compare, solvers: *both, until: 100, every: 1}
  together:
    title: "Fig. 4: all populations"
    use: compare
    solvers: *both
    until: 100
    every: 1
    plot: {columns: [fabm.x, rk4.x, fabm.y, rk4.y, fabm.z, rk4.z], labels: {value: population}}

  positive: {title: "Beyond the paper: positivity with a lag", use: positivity, parameters: {tau: 10}}
  run: {title: "Beyond the paper: a lag of 100, the longest that matters by t = 100", use: simulate, until: 100, parameters: {tau: 100}}
  lags: {title: "Beyond the paper: lags of our choice, to t = 400", use: simulate, until: 400, sweep: {tau: [0, 50, 100, 150]}}
  longer: {title: "Beyond the paper: no lag, to t = 400", use: simulate, until: 400, plot: false}
  negative:
    title: "Beyond the paper: the lag from which the prey turns negative by t = 400"
    use: threshold
    of: longer.min.x
    equals: 0
    vary: tau
    between: [1, 150]
  harvested: {title: "System [1], at values of our choice", use: simulate, model: harvested-predators, solver: auto, until: 100, sweep: {tau: [0, 0.3]}}

claims:
  origin_unstable: {says: "Theorem 1: extinction is unstable (at our alphas)", value: origin.verdict, equals: unstable}
  prey_only_equilibrium: {says: "Theorem 2: (alpha1, 0, 0) is an equilibrium (at our alphas)", value: prey_only.residual, below: 1e-9}
  theorem_3: {says: "Theorem 3: (alpha2, alpha1, 0) is asymptotically stable (at our alphas)", value: first.verdict, equals: stable}
  theorem_4: {says: "Theorem 4: (alpha3, 0, alpha1) is not stable (at our alphas)", value: second.verdict, equals: unstable}
  rk4_x_at_1: {says: "Table 1: RK4 gives x(1) = 3.859", value: rk4_1.final.x, equals: 3.859, within: 0.002}
  predictor_x_at_1: {says: "Table 1: the predictor gives x(1) = 3.851", value: fabm_1.final.x.predictor, equals: 3.851, within: 0.002}
  corrector_x_at_1: {says: "Table 1: the corrector gives x(1) = 3.709", value: fabm_1.final.x, equals: 3.709, within: 0.002}
  rk4_x_at_10: {says: "Table 1: RK4 gives x(10) = 2.564", value: rk4_10.final.x, equals: 2.564, within: 0.002}
  corrector_x_at_10: {says: "Table 1: the corrector gives x(10) = 2.813", value: fabm_10.final.x, equals: 2.813, within: 0.002}
  positive_to_100: {says: "Not in the paper: from its start, the prey is still positive at t = 100 under the longest lag", value: run.min.x, above: 0}
  positive_with_a_lag: {says: "Not in the paper: with a lag of 10, no history drives the prey below 0", value: positive.verdict, equals: proved}
