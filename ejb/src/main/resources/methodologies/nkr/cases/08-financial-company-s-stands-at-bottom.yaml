name: "A financial company's S stands at the bottom of the range"
profile: financial
as-of: "2026-03-01"
expect:
  grade: ESG-IV
  base-grade: ESG-IV
  score: 2.17
  components: {E: 4.0, S: 1.0, G: 2.425}
answers:
  e.green-assets-pct: 20
  e.green-policy: passive-growth
  e.green-preferences: 1.0
  s.invests-in-staff: true
  s.labour-law: regular-breaches
  s.safety-breaches: -1.75
  g.strategy.horizon-years: 3
  g.risk.modern-technology: true
  g.risk.staff-adequate: true
  g.risk.system: undetailed
  g.risk.continuity: detailed
  g.risk.board-review: rarely
  g.reputation.board-reputable: true
  g.reputation.sustainability-specialists: true
  g.reputation.independent-director: true
  g.reputation.ownership: mostly-disclosed
  g.reputation.owners: negative-over-50
  g.reputation.takeover-risk: none
  g.reputation.management: high
  g.disclosure.accounts-sufficient: true
  g.disclosure.sustainability-reports: irregular
  g.disclosure.investor-relations: none
  g.disclosure.ifrs: lapsed
  g.disclosure.strategy: extensive
  g.strategy.plans: general
  g.strategy.financial-model: detailed
  g.strategy.sustainability-goals: little-experience
  g.strategy.project-screening: limited
  g.strategy.risk-effect: 0.5
