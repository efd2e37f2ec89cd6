title: A lag turns a steady population into a cycling one
model: hutchinson
steps:
  runs: {use: simulate, until: 60, sweep: {tau: [0.3, 1.2, 1.8]}}
  local: {use: stability, at: interior}
  blood: {title: A longer lag can bring chaos, use: lyapunov-exponents, model: mackey-glass, until: 30000}
claims:
  critical: {says: Stability is lost at a lag of pi/(2r), value: local.critical_delay, equals: pi/(2*r)}
