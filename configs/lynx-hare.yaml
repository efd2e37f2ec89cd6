# The data's credit is in data/README.md.
title: Lotka–Volterra, fitted to the Hudson's Bay Company's pelts of lynx and hare
model:
  equations:
    H: a*H - b*H*L
    L: d*H*L - c*L
  parameters: {a: 1, b: 0.05, c: 1, d: 0.05}
  initial: {H: 30, L: 4}
steps:
  fit:
    use: fit
    data: data/lynx-hare.csv
    time: year
    start: 1900
    observe: {hare: H, lynx: L}
    estimate: {a: [0.1, 2], b: [0.005, 0.2], c: [0.1, 2], d: [0.005, 0.2], initial.H: [10, 60], initial.L: [1, 20]}
  ahead:
    use: simulate
    title: Forty years at the fitted values
    until: 40
    parameters: {a: fit.estimate.a, b: fit.estimate.b, c: fit.estimate.c, d: fit.estimate.d}
    initial: {H: fit.estimate.initial.H, L: fit.estimate.initial.L}
