name: lorenz
title: Convection, and the best-known strange attractor
source: >-
  Lorenz (1963), Journal of the Atmospheric Sciences 20.
equations:
  x: sigma*(y - x)
  y: x*(rho - z) - y
  z: x*y - beta*z
parameters: {sigma: 10, rho: 28, beta: 8/3}
initial: {x: 0, y: 1, z: 0}
domain: real
about:
  x: strength of the convection
  y: difference in temperature between the rising and the sinking flow
  z: distortion of the vertical temperature profile
  sigma: Prandtl number
  rho: Rayleigh number, relative to the critical one
  beta: a factor of the cell's shape
