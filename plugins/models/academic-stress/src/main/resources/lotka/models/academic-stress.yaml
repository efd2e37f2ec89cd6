name: academic-stress
title: Academic pressure as a predator on students
source: >-
  Islam and Ahmed (2026), A deterministic and fractional order mathematical approach: Prey-predator
  dynamics in higher education systems. The parameters are those of its Fig. 13; the start is Lotka's choice.
equations:
  N1: (-rho + alpha*N2 + beta*N3)*N1
  N2: (mu*(delta - N2) - gamma*N1)*N2
  N3: (phi*(eta - N3) - sigma*N1)*N3
parameters: {rho: 0.7, alpha: 0.02, beta: 0.02, mu: 0.01, delta: 250, gamma: 0.01, phi: 0.04, eta: 200, sigma: 0.03}
initial: {N1: 50, N2: 100, N3: 80}
about:
  N1: academic pressure
  N2: undergraduates
  N3: graduate students
  rho: rate at which pressure fades
  alpha: growth of pressure per undergraduate
  beta: growth of pressure per graduate student
  mu: growth of undergraduates per free place
  delta: capacity for undergraduates
  gamma: dropout of undergraduates per unit of pressure
  phi: growth of graduate students per free place (printed as λ)
  eta: capacity for graduate students
  sigma: dropout of graduate students per unit of pressure
