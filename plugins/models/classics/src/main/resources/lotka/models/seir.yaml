name: seir
title: An endemic infection with a latent stage
source: >-
  Li and Muldowney (1995), Mathematical Biosciences 125, with bilinear incidence. The values are examples.
equations:
  S: mu - beta*S*I - mu*S
  E: beta*S*I - (sigma + mu)*E
  I: sigma*E - (gamma + mu)*I
  R: gamma*I - mu*R
parameters: {beta: 0.5, sigma: 0.2, gamma: 0.1, mu: 0.002}
initial: {S: 0.999, E: 0, I: 0.001, R: 0}
about:
  S: share that is susceptible
  E: share that is infected but not yet infectious
  I: share that is infectious
  R: share that has recovered
  beta: rate of infectious contacts
  sigma: rate of becoming infectious
  gamma: rate of recovery
  mu: rate of birth and of death
