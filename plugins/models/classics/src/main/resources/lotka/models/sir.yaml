name: sir
title: An epidemic in a closed population
source: >-
  Kermack and McKendrick (1927), Proceedings of the Royal Society A 115, with constant rates. The values
  are examples.
equations:
  S: -beta*S*I/N
  I: beta*S*I/N - gamma*I
  R: gamma*I
parameters: {beta: 0.3, gamma: 0.1, N: 1000}
initial: {S: N - 1, I: 1, R: 0}
about:
  S: susceptible
  I: infectious
  R: removed
  beta: rate of infectious contacts
  gamma: rate of removal
  N: size of the population
