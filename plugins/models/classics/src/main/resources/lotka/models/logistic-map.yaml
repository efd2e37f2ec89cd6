name: logistic-map
title: A population with separate generations
source: >-
  May (1976), Nature 261. The values are examples.
next:
  x: r*x*(1 - x)
parameters: {r: 3.7}
initial: {x: 0.3}
domain: {x: [0, 1]}
about:
  x: population, as a share of the largest possible
  r: growth factor when rare
