title: Academic stress (Islam and Ahmed, 2026)
model:
  use: academic-stress
  parameters: {nu: 1}
steps:
  run: {use: simulate, title: "Fig. 13: time series", until: 30}
  steady: {use: equilibria, title: The equilibria}
  local: {use: stability, title: Their local stability, at: steady}
  routh: {use: routh-hurwitz, title: The Routh–Hurwitz conditions, at: steady}
  memory:
    use: simulate
    title: "Figs. 9–12: the Atangana–Baleanu derivative at four orders"
    until: 30
    solver: {use: abc, order: nu}
    sweep: {nu: [1, 0.9, 0.8, 0.7]}
