name: "A financial company at exactly 3.5 belongs to the lower grade"
profile: financial
as-of: "2026-03-01"
expect:
  grade: ESG-III
  base-grade: ESG-III
  score: 3.5
  components: {E: 3.5, S: 4.0, G: 3.0}
answers:
  e.green-assets-pct: 20
  e.green-policy: deliberate-growth
  e.resource-saving: 0.5
  s.invests-in-staff: true
  s.labour-law: compliant
  s.extra-benefits: 0.5
  s.community: 0.5
  g.strategy.horizon-years: 5
  g.risk.modern-technology: true
  g.risk.staff-adequate: true
  g.risk.system: operating
  g.risk.continuity: detailed
  g.risk.board-review: yearly
  g.risk.insurance: 0.75
  g.risk.track-record: -1.5
  g.reputation.board-reputable: true
  g.reputation.sustainability-specialists: true
  g.reputation.independent-director: true
  g.reputation.ownership: transparent
  g.reputation.owners: negative-over-50
  g.reputation.takeover-risk: none
  g.reputation.management: high
  g.disclosure.accounts-sufficient: true
  g.disclosure.sustainability-reports: yearly
  g.disclosure.investor-relations: long
  g.disclosure.ifrs: unpublished
  g.disclosure.strategy: extensive
  g.strategy.plans: general
  g.strategy.financial-model: detailed
  g.strategy.sustainability-goals: achieved
  g.strategy.project-screening: all
  g.strategy.clean-research: 0.5
  g.irremovable-harm: true
