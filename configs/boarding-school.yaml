# The data's credit is in data/README.md.
title: Influenza in a boarding school (British Medical Journal, 1978)
model:
  equations:
    S: -beta*S*I/N
    I: beta*S*I/N - gamma*I
    R: gamma*I
  parameters: {beta: 1, gamma: 0.1, N: 763}
  initial: {S: N - 1, I: 1, R: 0}
steps:
  fit:
    use: fit
    data: data/boarding-school-1978.csv
    time: day
    observe: {in_bed: I}
    estimate: {beta: [0.1, 5], gamma: [0.01, 2]}
  r:
    use: reproduction-number
    infected: [I]
    new: {I: beta*S*I/N}
    parameters: &fitted {beta: fit.estimate.beta, gamma: fit.estimate.gamma}
  outbreak: {use: simulate, until: 60, parameters: *fitted}
  size: {use: sensitivity, title: What decides how many fall ill, of: outbreak.final.R, to: [beta, gamma, initial.I]}
  half: {use: threshold, title: The contact rate at which half fall ill, of: outbreak.final.R/N, equals: 0.5, vary: beta, between: [0.1, 2]}
