model: rosenzweig-macarthur
solver: {use: __name__, step: 0.01}
steps:
  run: {use: simulate, until: 50}
  order: {use: convergence, until: 5}
