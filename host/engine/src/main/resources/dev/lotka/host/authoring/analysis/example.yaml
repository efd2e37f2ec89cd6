model: rosenzweig-macarthur
steps:
  mean: {use: __name__, until: 100}
  along: {use: __name__, until: 100, sweep: {K: {from: 2, to: 8, points: 25}}}
  levers: {use: sensitivity, of: mean.mean.y, to: [r, K, m]}
claims:
  prey: {says: The prey averages 1.5, value: mean.mean.x, equals: 1.5}
