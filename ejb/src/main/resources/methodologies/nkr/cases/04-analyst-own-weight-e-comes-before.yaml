name: "The analyst's own weight of E comes before the impact category"
profile: non-financial
as-of: "2026-03-01"
expect:
  grade: ESG-I
  base-grade: ESG-I
  score: 4.53125
  components: {E: 5.0, S: 3.75, G: 5.0}
answers:
  impact-category: IV
  e.weight: 42.5
  e.clean-technology: true
  e.impact: within-limits
  e.resource-saving: 1.25
  e.suppliers: 1
  s.invests-in-staff: true
  s.labour-law: compliant
  s.suppliers: 1
  s.community: 0.5
  s.layoffs: -0.75
  g.strategy.horizon-years: 5
  g.risk.modern-technology: true
  g.risk.staff-adequate: true
  g.risk.system: operating
  g.risk.continuity: detailed
  g.risk.board-review: yearly
  g.risk.insurance: 0.25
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
  g.strategy.risk-effect: 0.75
