name: "A score of exactly 1.5 belongs to the lower grade"
profile: government
as-of: "2026-03-01"
expect:
  grade: ESG-V
  base-grade: ESG-V
  score: 1.5
  components: {E: 2.0, S: 1.5, G: 1.0}
answers:
  e.green-procurement: false
  e.spending: steady-improvement
  e.waste-sorting: 0.5
  s.invests-in-infrastructure: false
  s.access: some-lack
  g.digital-services: false
  g.compliance: serious-breaches
