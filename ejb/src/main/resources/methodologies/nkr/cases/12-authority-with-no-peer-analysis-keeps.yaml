name: "An authority with no peer analysis keeps its base grade"
profile: government
as-of: "2026-03-01"
expect:
  grade: ESG-III
  base-grade: ESG-III
  score: 2.825
  components: {E: 2.0, S: 2.75, G: 3.75}
answers:
  e.green-procurement: false
  e.spending: emergencies-only
  e.water-treatment: 0.25
  e.clean-transport: 0.25
  e.waste-sorting: 0.5
  s.invests-in-infrastructure: true
  s.access: equal
  s.accessibility: 0.25
  s.demography: -0.5
  g.digital-services: true
  g.compliance: compliant
  g.disclosure: 0.75
