name: school-competition
title: Public and private schools compete for pupils
source: >-
  Odhiambo, Ngari, Kimani and Njori (2023), Modelling and Simulation of Competition for Students'
  Population with Holling Type II Response. The start of z is Lotka's choice, pi less the other two.
equations:
  x: gamma1*pi*x*(1 - x/k1) - (mu + theta1 + theta3)*x - eta1*x*y/(B + x) - eta3*x*z/(B + x) + eta4*x*y/(B + y)
  y: gamma2*pi*y*(1 - y/k2) - (mu + theta2)*y + theta1*x + eta1*x*y/(B + x) - eta2*y*z/(B + y) - eta4*x*y/(B + y)
  z: (1 - gamma1 - gamma2)*pi*z + theta3*x + theta2*y + eta3*x*z/(B + x) + eta2*y*z/(B + y) - mu*z
parameters:
  pi: 4.583396
  gamma1: 0.6976
  gamma2: 0.04988
  k1: 3.546153
  k2: 0.297114
  theta1: 0.0009
  theta2: 0.0015
  theta3: 0.0015
  mu: 0.25
  eta1: 0.0004
  eta2: 0.0001
  eta3: 0.0008
  eta4: 0.0006
  B: 1
initial: {x: 3.045227, y: 0.217724, z: 1.320445}
about:
  x: pupils of public schools, in millions
  y: pupils of private schools, in millions
  z: the non-enrolled, in millions
  pi: recruitment
  gamma1: share recruited to public schools
  gamma2: share recruited to private schools
  k1: capacity of public schools
  k2: capacity of private schools
  theta1: transfer from public to private schools
  theta2: dropout from private schools
  theta3: dropout from public schools
  mu: rate of leaving the system
  eta1: pull of private schools on public pupils
  eta2: pull of the non-enrolled on private pupils
  eta3: pull of the non-enrolled on public pupils
  eta4: pull of public schools on private pupils
  B: half-saturation constant
