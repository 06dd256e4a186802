name: "A financial company between 1.5 and 2.5 gets ESG-IV"
profile: financial
as-of: "2026-03-01"
expect:
  grade: ESG-IV
  base-grade: ESG-IV
  score: 2.115
  components: {E: 3.0, S: 1.5, G: 2.2875}
answers:
  e.green-assets-pct: 19.9
  e.green-policy: deliberate-growth
  s.invests-in-staff: false
  s.labour-law: regular-breaches
  s.fair-pay: 0.5
  g.strategy.horizon-years: 0.5
  g.risk.modern-technology: true
  g.risk.staff-adequate: true
  g.risk.system: operating
  g.risk.continuity: undetailed
  g.risk.board-review: yearly
  g.reputation.board-reputable: true
  g.reputation.sustainability-specialists: false
  g.reputation.independent-director: false
  g.reputation.ownership: under-half-disclosed
  g.reputation.owners: high
  g.reputation.takeover-risk: none
  g.reputation.management: low
  g.disclosure.accounts-sufficient: false
  g.disclosure.sustainability-reports: irregular
  g.disclosure.investor-relations: none
  g.disclosure.ifrs: three-years
  g.disclosure.strategy: none
  g.strategy.plans: exhaustive
  g.strategy.financial-model: detailed
  g.strategy.sustainability-goals: none
  g.strategy.project-screening: limited
  g.strategy.clean-research: 0.75
