name: "A lone participant is scored with no peers, and the jury raises it"
expect:
  results:
    - {key: c0, score: 66.838095, components: {E: 67.0, S: 55.928571, G: 88.333333}, baseGrade: gold, grade: platinum, rank: 1, industryRank: 1}
request:
  participants:
    - key: c0
      name: "Company 0"
      industry: Banks
      profile: financial
      answers:
        s.salary.average: 238.01
        s.salary.industry-average: 400
        s.training.trained: 5421
        s.turnover.leavers: 1423
        s.jobs.created: 295
        s.benefits.items: []
        g.legal.fines: 0
        g.board.size: 10
        g.board.independent: 5
        g.gender.women: 6
        g.gender.men: 6
        g.transparency.level: reasonable-assurance
        s.training.spend: 751.72
        s.benefits.spend: 79.19
        s.charity.spend: 218.65
        e.spending.amount: 579.9
        e.spending.amount.prior: 299.9
        e.impact.ghg: 560.3
        e.impact.ghg.base: 560.3
        e.resources.water: 85.96
        e.resources.water.base: 85.96
        e.resources.energy: 407.29
        e.resources.energy.base: 464.02
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 30
        e.impact.waste: 372.92
        s.policies.items: [hr-strategy, hr-policy, human-rights, diversity, charity, collective-agreement, stakeholders, safety]
        e.policy.items: [policy, strategy, biodiversity-policy, biodiversity-programme, iso-14001, counterparty-risk, risk-process, green-office, portfolio-testing, product-risk, risk-integration]
        e.climate.items: [policy, strategy, efficiency-policy, efficiency-programme, renewables, targets, counterparty-risk, risk-process, portfolio-testing, risk-integration]
        g.compliance.items: [policy, officer, anti-corruption, anti-laundering, insider, ethics-code]
        g.controls.items: [governance-code, audit-policy, audit-reports-to-board, risk-policy, risk-officer, risk-officer-reports-to-top, audit-committee, pay-committee]
        headcount: 9999
        revenue: 2112.9
        revenue.prior: 3236.4
  jury:
    - {name: "Juror 1", conflicts: [], votes: {c0: up}}
    - {name: "Juror 2", conflicts: [], votes: {c0: keep}}
