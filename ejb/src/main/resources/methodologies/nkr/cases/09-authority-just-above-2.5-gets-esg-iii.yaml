name: "An authority just above 2.5 gets ESG-III"
profile: government
as-of: "2026-03-01"
expect:
  grade: ESG-III
  base-grade: ESG-III
  score: 2.525
  components: {E: 3.25, S: 1.25, G: 3.5}
answers:
  e.green-procurement: true
  e.spending: restoration
  e.private-investment: 0.25
  s.invests-in-infrastructure: false
  s.access: many-lack
  s.accessibility: 0.25
  g.digital-services: true
  g.compliance: minor-breaches
  g.disclosure: 0.75
  g.lean-structure: 0.25
