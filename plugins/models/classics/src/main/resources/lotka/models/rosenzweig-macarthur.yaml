name: rosenzweig-macarthur
title: A logistic prey and a predator that can be sated
source: >-
  Rosenzweig and MacArthur (1963), The American Naturalist 97, in its usual form with a Holling type II
  response. The values are examples.
equations:
  x: r*x*(1 - x/K) - eaten
  y: c*eaten - m*y
let: {eaten: a*x*y/(1 + b*x)}
parameters: {r: 1, K: 3, a: 1, b: 1, c: 0.5, m: 0.3}
initial: {x: 1, y: 1}
about:
  x: prey
  y: predators
  r: growth rate of the prey
  K: carrying capacity
  a: attack rate
  b: attack rate times handling time
  c: predators born per prey eaten
  m: death rate of the predators
