name: "Other answers that give an authority exactly 3.5 give the same grade"
profile: government
as-of: "2026-03-01"
expect:
  grade: ESG-III
  base-grade: ESG-III
  score: 3.5
  components: {E: 3.75, S: 3.5, G: 3.25}
answers:
  e.green-procurement: false
  e.spending: restoration
  e.water-treatment: 0.5
  e.clean-transport: 0.25
  e.private-investment: 0.5
  s.invests-in-infrastructure: true
  s.access: equal
  s.human-potential: 0.5
  g.digital-services: true
  g.compliance: compliant
  g.staff-training: 0.25
