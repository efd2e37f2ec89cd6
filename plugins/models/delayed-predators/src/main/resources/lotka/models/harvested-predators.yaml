name: harvested-predators
title: One prey and two predators, all harvested
source: >-
  Priyadharshini and Sivakumar (2026), Mathematical Modelling of a Delay Prey-Predator System using
  Caputo Fractional Derivatives, doi:10.22214/ijraset.2026.77269, system [1], as printed.
  It gives no values; the parameters and the start are Lotka's choice.
equations:
  x: a*x*(1 - x/k) - beta*x(t - tau)*y(t - tau) - gamma*x*z - E1*x
  y: -b*y + beta*x(t - tau)*y(t - tau) - d*y - E2*y
  z: -c*z + gamma*x*z - d*z - E3*z
parameters: {a: 1, k: 10, b: 0.3, c: 0.4, d: 0.05, beta: 0.2, gamma: 0.15, E1: 0.1, E2: 0.05, E3: 0.05, tau: 0}
initial: {x: 4, y: 2, z: 2}
about:
  x: prey
  y: first predator
  z: second predator
  a: growth rate of the prey
  k: carrying capacity
  b: death rate of the first predator
  c: death rate of the second predator
  d: conversion rate; as printed, both predators lose at it
  beta: predation by the first predator
  gamma: predation by the second predator
  E1: harvest of the prey
  E2: harvest of the first predator
  E3: harvest of the second predator
  tau: lag of the first predator's predation
