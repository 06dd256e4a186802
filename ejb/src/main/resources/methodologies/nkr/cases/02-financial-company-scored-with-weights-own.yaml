name: "A financial company is scored with the weights of its own profile"
profile: financial
as-of: "2026-03-01"
expect:
  grade: ESG-IV
  base-grade: ESG-IV
  score: 2.02
  components: {E: 2.0, S: 1.5, G: 2.55}
answers:
  e.green-assets-pct: 2
  e.green-policy: passive-growth
  s.invests-in-staff: true
  s.labour-law: isolated-breaches
  s.data-leaks: -0.5
  g.strategy.horizon-years: 2.9
  g.risk.modern-technology: false
  g.risk.staff-adequate: true
  g.risk.system: undetailed
  g.risk.continuity: undetailed
  g.risk.board-review: rarely
  g.reputation.board-reputable: false
  g.reputation.sustainability-specialists: true
  g.reputation.independent-director: true
  g.reputation.ownership: under-half-disclosed
  g.reputation.owners: negative-over-25
  g.reputation.takeover-risk: none
  g.reputation.management: high
  g.disclosure.accounts-sufficient: false
  g.disclosure.sustainability-reports: yearly
  g.disclosure.investor-relations: limited
  g.disclosure.ifrs: unpublished
  g.disclosure.strategy: extensive
  g.strategy.plans: general
  g.strategy.financial-model: detailed
  g.strategy.sustainability-goals: little-experience
  g.strategy.project-screening: all
