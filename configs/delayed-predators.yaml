title: One prey and two predators (Priyadharshini and Sivakumar, 2026)
model: {use: delayed-predators}
solver: {use: rk4, step: 1}
steps:
  classic: {use: simulate, title: "Tables 1–3: RK4 at step 1", until: 100, every: 1}
  memory:
    use: simulate
    title: "Tables 1–3: predictor and corrector at order 0.9 and step 1"
    solver: {use: fabm, order: 0.9, step: 1, predictor: true}
    until: 100
    every: 1
  lags:
    use: simulate
    title: Lags above 0, which the paper leaves out
    solver: {use: fabm, order: 0.9, step: 0.05}
    until: 100
    sweep: {tau: [0, 10, 30]}
  local:
    use: stability
    title: "Theorems 1–4: local stability of system [5]"
    model: {use: reduced-predators}
