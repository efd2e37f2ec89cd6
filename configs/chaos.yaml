title: How to tell chaos
model: logistic-map
steps:
  doubling: {title: Periods double on the way, use: orbit-diagram, vary: r, between: [2.8, 4], points: 700, until: 1000}
  full: {title: "At r = 4 the exponent is known", use: lyapunov-exponents, parameters: {r: 4}, until: 100000}
  teacup: {title: A food chain's attractor, use: phase-portrait, model: hastings-powell, until: 3000}
  lorenz: {title: "A flow has one positive exponent, and one of zero", use: lyapunov-exponents, model: lorenz, until: 1000}
claims:
  log_2: {says: The map's exponent is log 2, value: full.exponent.1, equals: log(2), within: 0.01}
  chaotic: {says: Lorenz's system is chaotic, value: lorenz.verdict, equals: chaotic}
