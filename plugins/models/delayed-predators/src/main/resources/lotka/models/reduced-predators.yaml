name: reduced-predators
title: One prey and two predators in Lotka–Volterra form
source: >-
  Priyadharshini and Sivakumar (2026), Mathematical Modelling of a Delay Prey-Predator System using
  Caputo Fractional Derivatives, doi:10.22214/ijraset.2026.77269, system [5], with
  the predators' gains positive, as its own equilibria need. The parameters and the start are Lotka's choice.
equations:
  x: alpha1*x - x(t - tau)*y(t - tau) - x*z
  y: -alpha2*y + x(t - tau)*y(t - tau)
  z: -alpha3*z + x*z
parameters: {alpha1: 1, alpha2: 0.5, alpha3: 0.8, tau: 0}
initial: {x: 1, y: 0.5, z: 0.5}
about:
  x: prey
  y: first predator
  z: second predator
  alpha1: growth rate of the prey
  alpha2: death rate of the first predator
  alpha3: death rate of the second predator
  tau: lag of the first predator's predation
