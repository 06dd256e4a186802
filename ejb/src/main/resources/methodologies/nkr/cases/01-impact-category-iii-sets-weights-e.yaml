name: "Impact category III sets the weights of E and S"
profile: non-financial
as-of: "2026-03-01"
expect:
  grade: ESG-II
  base-grade: ESG-II
  score: 4.0775
  components: {E: 4.25, S: 3.5, G: 5.0}
answers:
  impact-category: III
  e.clean-technology: true
  e.impact: within-limits
  e.restoration: 0.25
  e.suppliers: 1
  s.invests-in-staff: true
  s.labour-law: compliant
  s.suppliers: 0.25
  s.fair-pay: 0.25
  g.strategy.horizon-years: 5
  g.risk.modern-technology: true
  g.risk.staff-adequate: true
  g.risk.system: operating
  g.risk.continuity: detailed
  g.risk.board-review: yearly
  g.reputation.board-reputable: true
  g.reputation.sustainability-specialists: true
  g.reputation.independent-director: true
  g.reputation.ownership: transparent
  g.reputation.owners: high
  g.reputation.takeover-risk: none
  g.reputation.management: high
  g.disclosure.accounts-sufficient: true
  g.disclosure.sustainability-reports: yearly
  g.disclosure.investor-relations: long
  g.disclosure.ifrs: three-years
  g.disclosure.strategy: extensive
  g.strategy.plans: exhaustive
  g.strategy.financial-model: detailed
  g.strategy.sustainability-goals: achieved
  g.strategy.project-screening: all
  g.strategy.risk-effect: 0.5
