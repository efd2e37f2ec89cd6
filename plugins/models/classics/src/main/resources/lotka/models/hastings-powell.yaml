name: hastings-powell
title: A chaotic food chain of three species
source: >-
  Hastings and Powell (1991), Chaos in a three-species food chain, Ecology 72, in dimensionless form. The
  start is an example.
equations:
  x: x*(1 - x) - f1*y
  y: f1*y - f2*z - d1*y
  z: f2*z - d2*z
let: {f1: a1*x/(1 + b1*x), f2: a2*y/(1 + b2*y)}
parameters: {a1: 5, b1: 3, a2: 0.1, b2: 2, d1: 0.4, d2: 0.01}
initial: {x: 0.8, y: 0.2, z: 8}
about:
  x: resource
  y: consumer
  z: top predator
  a1: attack rate of the consumer
  b1: saturation of the consumer
  a2: attack rate of the top predator
  b2: saturation of the top predator
  d1: death rate of the consumer
  d2: death rate of the top predator
