name: "A financial company's strong S outweighs its weak G"
profile: financial
as-of: "2026-03-01"
expect:
  grade: ESG-II
  base-grade: ESG-II
  score: 3.58
  components: {E: 3.5, S: 5.0, G: 2.2}
answers:
  e.green-assets-pct: 20
  e.green-policy: deliberate-growth
  e.green-preferences: 0.5
  s.invests-in-staff: true
  s.labour-law: compliant
  s.extra-benefits: 0.75
  s.safety-investment: 0.5
  s.suppliers: 0.25
  s.community: 1
  g.strategy.horizon-years: 5
  g.risk.modern-technology: true
  g.risk.staff-adequate: true
  g.risk.system: forming
  g.risk.continuity: detailed
  g.risk.board-review: rarely
  g.risk.insurance: 0.5
  g.risk.track-record: -3
  g.reputation.board-reputable: true
  g.reputation.sustainability-specialists: true
  g.reputation.independent-director: true
  g.reputation.ownership: transparent
  g.reputation.owners: high
  g.reputation.takeover-risk: none
  g.reputation.management: low
  g.disclosure.accounts-sufficient: true
  g.disclosure.sustainability-reports: yearly
  g.disclosure.investor-relations: long
  g.disclosure.ifrs: three-years
  g.disclosure.strategy: extensive
  g.strategy.plans: exhaustive
  g.strategy.financial-model: general
  g.strategy.sustainability-goals: achieved
  g.strategy.project-screening: all
  g.irremovable-harm: true
