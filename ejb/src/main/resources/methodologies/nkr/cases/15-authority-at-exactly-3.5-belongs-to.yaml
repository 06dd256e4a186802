name: "An authority at exactly 3.5 belongs to the lower grade"
profile: government
as-of: "2026-03-01"
expect:
  grade: ESG-III
  base-grade: ESG-III
  score: 3.5
  components: {E: 3.75, S: 3.5, G: 3.25}
answers:
  e.green-procurement: true
  e.spending: restoration
  e.waste-sorting: 0.5
  e.greening: 0.25
  s.invests-in-infrastructure: true
  s.access: equal
  s.human-potential: 0.5
  g.digital-services: true
  g.compliance: minor-breaches
  g.disclosure: 0.75
