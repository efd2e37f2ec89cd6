model: {use: __name__}
steps:
  run: {use: simulate, until: 20}
  local: {use: stability}
