# Run this with `lotka run FILE`. `lotka list` shows every analysis and solver, and `lotka describe NAME`
# the options of one. For completion in an editor, save `lotka schema > lotka.schema.json`, and begin this
# file with the comment: yaml-language-server: $schema=lotka.schema.json
title: A prey and its predator

# In place of these keys, `use: NAME` takes a model from a plugin, and `file: PATH` one from a file.
model:
  equations:                          # the rate of each state; x(t - tau) would be a delayed state
    x: r*x*(1 - x/K) - eaten
    y: c*eaten - m*y
  let: {eaten: a*x*y/(1 + x)}         # named pieces
  parameters: {r: 1, K: 3, a: 1, c: 0.5, m: 0.3}
  initial: {x: 1, y: 1}

# The solver says what the derivative means. Without this key it is the ordinary one.
# solver: {use: caputo, order: 0.9}

steps:
  run:
    use: simulate
    until: 200
    sweep: {K: [3, 6]}                # any step can be swept over parameters
  plane: {use: phase-portrait, until: 200}
  local: {use: stability}

# Statements to check. With `--strict`, one that does not hold makes the run fail.
claims:
  coexistence: {says: One equilibrium is stable, value: local.stable_count, equals: 1}
