title: What it takes to flatten an epidemic
model: sir
steps:
  run: {use: simulate, until: 300, every: 0.05}
  r: {use: reproduction-number, infected: [I], new: {I: beta*S*I/N}}
  control: {title: The contact rate that holds the peak to 100, use: threshold, of: run.max.I, equals: 100, vary: beta, between: [0.1, 0.3]}
  endemic: {title: "With births and a latent stage, the infection stays", use: stability, model: seir}
claims:
  r0: {says: R0 is beta/gamma, value: r.R0, equals: beta/gamma}
