title: Competition for pupils (Odhiambo, Ngari, Kimani and Njori, 2023)
model: {use: school-competition}
steps:
  run: {use: simulate, title: "Fig. 6: six years ahead", until: 6}
  dropout:
    use: simulate
    title: "Fig. 2: dropout from public schools, at rates of our choice"
    until: 6
    sweep: {theta3: [0.0015, 0.15, 0.5]}
  steady: {use: equilibria, title: The equilibria}
  routh: {use: routh-hurwitz, title: The Routh–Hurwitz conditions, at: steady}
  turnover:
    use: stability
    title: Stability at mu = 1.5, where a positive equilibrium exists
    parameters: {mu: 1.5}
