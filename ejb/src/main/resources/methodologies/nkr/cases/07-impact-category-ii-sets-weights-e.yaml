name: "Impact category II sets the weights of E and S"
profile: non-financial
as-of: "2026-03-01"
expect:
  grade: ESG-II
  base-grade: ESG-II
  score: 3.695
  components: {E: 4.0, S: 3.5, G: 3.4}
answers:
  impact-category: II
  e.clean-technology: true
  e.impact: within-limits
  e.resource-saving: 1.0
  s.invests-in-staff: true
  s.labour-law: compliant
  s.suppliers: 0.75
  s.precarious-work: -0.25
  g.strategy.horizon-years: 5
  g.risk.modern-technology: false
  g.risk.staff-adequate: true
  g.risk.system: forming
  g.risk.continuity: detailed
  g.risk.board-review: yearly
  g.risk.insurance: 0.75
  g.risk.track-record: -3
  g.reputation.board-reputable: true
  g.reputation.sustainability-specialists: false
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
  g.strategy.risk-effect: 0.25
  g.irremovable-harm: true
