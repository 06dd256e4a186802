name: "An authority's G reaches the top of the range"
profile: government
as-of: "2026-03-01"
expect:
  grade: ESG-II
  base-grade: ESG-II
  score: 4.075
  components: {E: 4.25, S: 3.25, G: 5.0}
answers:
  e.green-procurement: true
  e.spending: restoration
  e.heating: 0.5
  e.water-treatment: 0.5
  e.clean-transport: 0.25
  e.greening: 0.5
  e.emergency-failure: -0.5
  s.invests-in-infrastructure: true
  s.access: equal
  s.accessibility: 0.5
  s.human-potential: 0.5
  s.demography: -0.75
  g.digital-services: true
  g.compliance: compliant
  g.disclosure: 1
  g.faster-services: 1
  g.lean-structure: 0.5
  g.staff-training: 0.25
