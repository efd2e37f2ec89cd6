title: More food for the prey unsettles the coexistence
model: rosenzweig-macarthur
steps:
  diagram: {title: Equilibria and cycles along the capacity, use: continuation, vary: K, between: [1, 8], cycles: true}
  poor: {title: A poor habitat, use: phase-portrait, until: 300}
  rich: {title: A rich habitat, use: phase-portrait, until: 300, parameters: {K: 6}}
claims:
  hopf: {says: Cycles begin where the prey's nullcline peaks at the equilibrium, value: diagram.first.hopf, equals: 2*m/(c*a - b*m) + 1/b, within: 1e-6}
