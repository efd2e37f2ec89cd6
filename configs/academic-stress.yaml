title: Academic stress (Islam and Ahmed, 2026)
# The parameters are those of the paper's Fig. 13. It gives no start, time span or Euler step h; those are ours.
model:
  use: academic-stress
  parameters: {nu: 1, h: 0.2}

steps:
  network: {title: "Fig. 1: the model, its Jacobian and its pathways", use: describe}
  steady: {title: "Local stability: the equilibria", use: equilibria}
  local: {title: "Local stability: their eigenvalues", use: stability, at: steady}
  coexistence: {title: "Theorem 3: Routh–Hurwitz at the interior equilibrium", use: routh-hurwitz, at: interior}
  positive: {title: "Theorem 1: positivity", use: positivity}
  persistent: {title: "Theorem 2: persistence", use: persistence}
  threshold:
    title: "Fig. 2: pressure and the threshold of Theorem 2, from our start"
    use: simulate
    until: 30
    outputs: {threshold: "min(mu*(delta - N2)/gamma, phi*(eta - N3)/sigma)"}
    plot: {columns: [N1, threshold]}

  r0: &r0
    title: The basic reproduction number
    use: reproduction-number
    infected: [N1]
    new: {N1: (alpha*N2 + beta*N3)*N1}
  r0_a:
    <<: *r0
    title: "Fig. 3a: R0 over alpha and delta, in ranges of our choice"
    sweep: {alpha: &rates {from: 0.005, to: 0.05, points: 19}, delta: &sizes {from: 50, to: 500, points: 19}}
    plot: {surface: true}
  r0_b:
    <<: *r0
    title: "Fig. 3b: R0 over beta and eta"
    sweep: {beta: *rates, eta: *sizes}
    plot: {surface: true}
  r0_c:
    <<: *r0
    title: "Fig. 3c: R0 over alpha and rho"
    sweep: {alpha: *rates, rho: {from: 1, to: 10, points: 19}}
    plot: {surface: true}
  indices: {title: "Table 5 and Fig. 21: sensitivity of R0", use: sensitivity, of: r0.R0, to: [alpha, beta, delta, eta, rho]}

  along_rho: {title: "Fig. 4 and Theorem 3: equilibria and eigenvalues along rho", use: continuation, vary: rho, between: [0.05, 10]}
  sacker:
    title: "Fig. 5: Neimark–Sacker points of the Euler map, at our step 0.2"
    use: continuation
    solver: &euler {use: euler-map, step: h}
    vary: rho
    between: [0.3, 3]
  jury: {title: "Fig. 5: Jury's conditions at the interior fixed point", use: jury, at: interior, solver: *euler}
  multipliers:
    title: "Table 3 and Fig. 6: multipliers along alpha, at our step 0.2"
    use: stability
    at: interior
    solver: *euler
    sweep: {alpha: [1, 1.2, 1.3, 1.4, 1.5, 1.6]}
    plot: {columns: [re, im]}
  margin:
    title: "Table 4 and Fig. 7: the margin 1 − max |multiplier|, for the residue that the paper does not define"
    use: stability
    at: interior
    solver: *euler
    sweep: {rho: {from: 0.3, to: 3, points: 28}}
    plot: {columns: [1 - sqrt(leading_re^2 + leading_im^2)], labels: {1 - sqrt(leading_re^2 + leading_im^2): margin}}
  flip:
    title: "Flip bifurcation: the Euler map at our step 0.3"
    use: continuation
    solver: *euler
    parameters: {h: 0.3}
    vary: rho
    between: [6, 10]

  quadratic: {title: "Fig. 8: the paper's Lyapunov function (8)", use: lyapunov-function, function: quadratic}
  volterra: {title: "Fig. 8: a Volterra function in its place", use: lyapunov-function, function: volterra}
  printed: {title: "Fig. 8: the equilibrium as printed", use: stability, at: {N1: 250, N2: 10, N3: 8}}

  bounded: {title: "Theorem 4: boundedness", use: boundedness, solver: &abc {use: abc, order: nu}, parameters: {nu: 0.9}}
  unique:
    title: "Theorems 5 and 6: uniqueness and Hyers–Ulam stability, for an order, box and time of our choice"
    use: well-posedness
    solver: *abc
    parameters: {nu: 0.99}
    within: {N1: [0, 600], N2: [0, 250], N3: [0, 200]}
    until: 0.01
  memory:
    title: "Figs. 9–12: the Atangana–Baleanu derivative at four orders"
    use: simulate
    solver: *abc
    until: 30
    sweep: {nu: [1, 0.9, 0.8, 0.7]}

  run: {title: "Figs. 13 and 14, which print the same parameters: time series", use: simulate, until: 30}
  spiral: {title: "Figs. 13a and 14a: phase portrait", use: phase-portrait, until: 100}
  run15: {title: "Fig. 15: time series", use: simulate, until: 200, parameters: &fig15 {rho: 0.05}}
  spiral15: {title: "Fig. 15a: phase portrait", use: phase-portrait, until: 200, parameters: *fig15}
  fate15: {title: "Fig. 15: the long run", use: lyapunov-exponents, until: 2000, parameters: *fig15}
  run16: {title: "Fig. 16: time series", use: simulate, until: 100, parameters: &fig16 {rho: 0.5, delta: 350, eta: 250}}
  spiral16: {title: "Fig. 16a: phase portrait", use: phase-portrait, until: 100, parameters: *fig16}
  fate16: {title: "Fig. 16: the long run", use: lyapunov-exponents, until: 1000, parameters: *fig16}

  fate17: {title: "Fig. 17a: Lyapunov exponents", use: lyapunov-exponents, until: 2000, parameters: {alpha: 0.82}}
  exponents: {title: "Figs. 17b–d: Lyapunov exponents", use: lyapunov-exponents, until: 1000, sweep: {alpha: [0.2, 0.3, 0.6]}}
  fate18: {title: "Fig. 18a: the long run at rho = 1900", use: lyapunov-exponents, until: 20, parameters: {rho: 1900}}
  orbits18: {title: "Fig. 18: where N1 ends", use: orbit-diagram, of: N1, vary: rho, values: [1900, 2800, 2900, 3800], until: 100}
  orbits19: {title: "Fig. 19: where N2 ends", use: orbit-diagram, of: N2, vary: mu, values: [0.01, 0.02, 0.03, 1], until: 1000}
  basin: {title: "Fig. 20: basins, on a grid of our choice", use: basins, axes: {N1: [0, 500], N2: [0, 300]}, points: 60, until: 300}

  route:
    title: "Beyond Figs. 18 and 19: the Euler map's route to chaos at rho = 10"
    use: orbit-diagram
    solver: *euler
    parameters: {rho: 10}
    initial: &near {N1: 1, N2: 200, N3: 150}
    of: N3
    vary: h
    between: [0.2, 0.37]
    points: 400
    until: 400
  chaos:
    title: "Beyond Fig. 17: the Euler map at rho = 10 and step 0.34"
    use: lyapunov-exponents
    solver: *euler
    parameters: {rho: 10, h: 0.34}
    initial: *near
    until: 100000
  escape:
    title: "Beyond Fig. 5: at rho = 0.7 the Euler map escapes soon after its critical step"
    use: orbit-diagram
    solver: *euler
    initial: {N1: 235, N2: 13, N3: 22}
    of: N1
    vary: h
    between: [0.202, 0.21]
    points: 161
    until: 1500

claims:
  seven_equilibria: {says: There are seven equilibria, value: steady.count, equals: 7}
  coexistence_stable: {says: The interior equilibrium is stable, value: coexistence.verdict, equals: stable}
  positive: {says: "Theorem 1: solutions stay positive", value: positive.verdict, equals: proved}
  persistent: {says: "Theorem 2: the students persist", value: persistent.verdict, equals: proved}
  bounded: {says: "Theorem 4: solutions are bounded (here with unequal weights, at order 0.9)", value: bounded.verdict, equals: proved}
  unique: {says: "Theorems 5 and 6: the contraction condition holds (only near order 1, for a short time)", value: unique.contraction, below: 1}
  globally_stable: {says: The interior equilibrium attracts every positive solution, value: volterra.verdict, equals: proved}
  quadratic_lyapunov: {says: The quadratic function (8) shows that, value: quadratic.verdict, equals: proved}
  equilibrium_250_10_8: {says: "That equilibrium is (250, 10, 8) (at Fig. 13's parameters)", value: printed.verdict, equals: stable}
  r0_formula: {says: R0 is (alpha delta + beta eta)/rho, value: r0.R0, equals: (alpha*delta + beta*eta)/rho}
  index_rho: {says: "Table 5: the index of rho is −1", value: indices.index.rho, equals: -1.00}
  index_alpha: {says: "Table 5: the index of alpha is 0.25 (at Fig. 13's parameters)", value: indices.index.alpha, equals: 0.25}
  index_beta: {says: "Table 5: the index of beta is 0.75 (at Fig. 13's parameters)", value: indices.index.beta, equals: 0.75}
  hopf_at_1_2: {says: "There is a Hopf point at rho = 1.2 (any for rho in [0.05, 10] would do)", value: along_rho.count.hopf, above: 0}
  fold: {says: "A fold occurs (for rho in [0.05, 10])", value: along_rho.count.fold, above: 0}
  neimark_sacker: {says: The Euler map has a Neimark–Sacker point (at our step 0.2), value: sacker.count.neimark_sacker, above: 0}
  flip: {says: The Euler map has a flip (at our step 0.3), value: flip.count.flip, above: 0}
  limit_cycle_fig15: {says: Fig. 15 shows a limit cycle (from our start), value: fate15.verdict, equals: periodic}
  limit_cycle_fig16: {says: Fig. 16 shows a limit cycle (from our start), value: fate16.verdict, equals: periodic}
  chaos_alpha_0_82: {says: The model is chaotic at alpha = 0.82 (from our start), value: fate17.verdict, equals: chaotic}
  chaos_rho_1900: {says: The model is chaotic at rho = 1900 (from our start), value: fate18.verdict, equals: chaotic}
  one_basin:
    says: "Fig. 20: nearly every start ends in high stress (here: over 90% of our grid, at N1 above 100)"
    value: basin.main.fraction*(basin.main.N1 > 100)
    above: 0.9
  chaos_in_the_map: {says: "Not in the paper: the Euler map is chaotic at rho = 10 and step 0.34", value: chaos.verdict, equals: chaotic}
