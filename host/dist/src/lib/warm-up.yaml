# The launcher runs this once, to learn which classes to share.
model: {use: rosenzweig-macarthur, parameters: {K: 3}}
steps:
  run: {use: simulate, until: 10}
  fixed: {use: simulate, until: 1, solver: {use: rk4, step: 0.1}, sweep: {K: [3, 4]}}
  memory: {use: simulate, until: 1, solver: {use: fabm, order: 0.9, step: 0.1}}
  local: {use: stability}
claims:
  stable: {says: One equilibrium is stable, value: local.stable_count, equals: 1}
