name: lotka-volterra
title: A prey and its predator in neutral cycles
source: >-
  Lotka (1925), Elements of Physical Biology; Volterra (1926), Nature 118. The values are examples.
equations:
  x: a*x - b*x*y
  y: d*x*y - c*y
parameters: {a: 1, b: 0.5, c: 0.75, d: 0.25}
initial: {x: 2, y: 1}
about:
  x: prey
  y: predators
  a: growth rate of the prey
  b: rate of predation
  c: death rate of the predators
  d: growth of the predators per prey
