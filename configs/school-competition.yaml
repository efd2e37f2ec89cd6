title: Competition for pupils (Odhiambo, Ngari, Kimani and Njori, 2023)
# The parameters are those of the paper's Table 1, with pupils in millions. The start of z is ours.
model: school-competition

steps:
  system: {title: "Fig. 1: the model, its Jacobian and its pathways", use: describe}
  positive: {title: "Section 4: the feasible region", use: positivity}
  bounded: {title: "Section 5: boundedness", use: boundedness}
  steady: {title: "Section 6: the steady states", use: equilibria}
  routh: {title: "Theorems 1–8: Routh–Hurwitz at each of them", use: routh-hurwitz, at: steady}
  origin: &origin {title: "Theorem 1: the origin", use: stability, at: {x: 0, y: 0, z: 0}}
  other_rates: {<<: *origin, title: "Theorem 1, at enrolment rates that give the printed eigenvalue", parameters: {gamma1: 0.66, gamma2: 0.048}}
  public_only: {title: "Theorem 2: public schools alone, as printed", use: stability, at: {x: 3.25027, y: 0, z: 0}}
  coexistence: {title: "Theorem 8: the positive equilibrium", use: stability, at: interior}
  turnover: {title: "Theorem 8 at our mu = 1.5, where a positive equilibrium exists", use: routh-hurwitz, at: interior, parameters: &faster {mu: 1.5}}
  quadratic:
    title: "Theorem 9: the quadratic Lyapunov function, at our mu = 1.5 and weights of 1"
    use: lyapunov-function
    function: quadratic
    parameters: *faster

  run: {title: "Fig. 6: six years ahead", use: simulate, until: 6}
  theta3: {title: "Figs. 2 and 4: theta3 over the paper's range", use: simulate, until: 6, sweep: {theta3: [0.0015, 0.4, 0.8, 1.3]}}
  eta3: {title: "Figs. 2 and 4: eta3 over the paper's range", use: simulate, until: 6, sweep: {eta3: [0.0008, 0.1, 0.5, 1]}}
  theta2:
    title: "Fig. 3: theta2, at values of our choice"
    use: simulate
    until: 6
    sweep: {theta2: [0.0015, 0.1, 0.5, 1]}
    plot: {columns: [y]}
  dropout: {title: "Fig. 2: what moves public enrolment after six years", use: sensitivity, of: run.final.x, to: [theta2, theta3, eta3]}
  plane_xy: {title: "Fig. 5a: public against private", use: phase-portrait, axes: [x, y], until: 6}
  plane_xz: {title: "Fig. 5b: public against non-enrolled", use: phase-portrait, axes: [x, z], until: 6}
  plane_yz: {title: "Fig. 5c: private against non-enrolled", use: phase-portrait, axes: [y, z], until: 6}
  without_z:
    title: "Fig. 7: no non-enrolled, which we read as no dropout and z = 0"
    use: simulate
    parameters: {theta2: 0, theta3: 0}
    initial: {z: 0}
    until: 50
    plot: {columns: [x, y]}
  along_mu:
    title: "Fig. 8 and Theorem 10: equilibria along mu, over a range of our choice"
    use: continuation
    vary: mu
    between: [0.05, 3.5]

claims:
  positive: {says: "Section 4: solutions stay positive", value: positive.verdict, equals: proved}
  bounded: {says: "Section 5: solutions are bounded (at Table 1's mu = 0.25)", value: bounded.verdict, equals: proved}
  origin_unstable: {says: "Theorem 1: the origin is unstable", value: origin.verdict, equals: unstable}
  origin_eigenvalue: {says: Its largest eigenvalue is 2.77264, value: origin.leading_re, equals: 2.77264}
  origin_eigenvalue_other_rates: {says: The same (at our gamma1 = 0.66 and gamma2 = 0.048), value: other_rates.leading_re, equals: 2.77264}
  public_only_equilibrium: {says: "(3.25027, 0, 0) is an equilibrium", value: public_only.residual, below: 1e-4}
  stable_coexistence: {says: The three coexist for mu above 0.2 (checked at Table 1's 0.25), value: coexistence.stable_count, above: 0}
  hopf_in_mu: {says: "Theorem 10: there is a Hopf point in mu (for mu in [0.05, 3.5])", value: along_mu.count.hopf, above: 0}
  dropout_lowers_public: {says: Raising theta3 lowers public enrolment (after six years), value: dropout.derivative.theta3, below: 0}
