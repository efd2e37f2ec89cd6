name: mackey-glass
title: Delayed production of blood cells
source: >-
  Mackey and Glass (1977), Science 197, with the cell density scaled by its half-saturation. The lag and
  the start are examples.
equations:
  x: beta*x(t - tau)/(1 + x(t - tau)^n) - gamma*x
parameters: {beta: 0.2, gamma: 0.1, n: 10, tau: 17}
initial: {x: 1.2}
about:
  x: density of circulating cells
  beta: largest rate of production per cell
  gamma: rate of loss
  n: steepness of the feedback
  tau: time that a cell takes to mature
