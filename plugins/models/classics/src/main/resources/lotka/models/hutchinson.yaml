name: hutchinson
title: Logistic growth with delayed crowding
source: >-
  Hutchinson (1948), Circular causal systems in ecology, Annals of the New York Academy of Sciences 50. The
  values are examples.
equations:
  x: r*x*(1 - x(t - tau)/K)
parameters: {r: 1, K: 1, tau: 1.8}
initial: {x: 0.5}
about:
  x: population
  r: growth rate
  K: carrying capacity
  tau: lag with which crowding acts
