name: delayed-predators
title: One prey and two predators, with delayed predation
source: >-
  Priyadharshini and Sivakumar (2026), Mathematical Modelling of a Delay Prey-Predator System using
  Caputo Fractional Derivatives, doi:10.22214/ijraset.2026.77269, system [2], which it
  studies under the Caputo derivative of order 0.9.
equations:
  x: alpha1*x - delta*x^2 - beta*x(t - tau)*y(t - tau) - gamma*x*z
  y: -alpha2*y + beta*x(t - tau)*y(t - tau)
  z: -alpha3*z + gamma*x*z + d*y
parameters: {alpha1: 0.0001, alpha2: 0.0001, alpha3: 0.0001, beta: 0.003, gamma: 0.005, d: 0.005, delta: 0.005, tau: 0}
initial: {x: 4, y: 2, z: 2}
about:
  x: prey
  y: first predator
  z: second predator
  alpha1: growth rate of the prey
  alpha2: death rate of the first predator
  alpha3: death rate of the second predator
  beta: predation by the first predator
  gamma: predation by the second predator
  d: conversion from the first predator to the second
  delta: crowding of the prey
  tau: lag of the first predator's predation; above 0 it can drive the prey below zero
