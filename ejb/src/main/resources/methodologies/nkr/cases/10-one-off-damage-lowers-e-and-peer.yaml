name: "One-off damage lowers E, and peer analysis lowers the grade"
profile: non-financial
as-of: "2026-03-01"
expect:
  grade: ESG-IV
  base-grade: ESG-III
  score: 2.5425
  components: {E: 1.0, S: 3.25, G: 3.0875}
answers:
  impact-category: none
  peer.shift: -1
  peer.group-size: 6
  e.clean-technology: true
  e.impact: slightly-over-limits
  e.restoration: 0.25
  e.suppliers: 1
  e.one-off-damage: -3
  s.invests-in-staff: true
  s.labour-law: compliant
  s.suppliers: 0.25
  g.strategy.horizon-years: 5
  g.risk.modern-technology: true
  g.risk.staff-adequate: true
  g.risk.system: operating
  g.risk.continuity: detailed
  g.risk.board-review: yearly
  g.risk.track-record: -2.75
  g.reputation.board-reputable: true
  g.reputation.sustainability-specialists: false
  g.reputation.independent-director: true
  g.reputation.ownership: transparent
  g.reputation.owners: high
  g.reputation.takeover-risk: none
  g.reputation.management: high
  g.disclosure.accounts-sufficient: true
  g.disclosure.sustainability-reports: yearly
  g.disclosure.investor-relations: none
  g.disclosure.ifrs: three-years
  g.disclosure.strategy: extensive
  g.strategy.plans: exhaustive
  g.strategy.financial-model: detailed
  g.strategy.sustainability-goals: achieved
  g.strategy.project-screening: all
