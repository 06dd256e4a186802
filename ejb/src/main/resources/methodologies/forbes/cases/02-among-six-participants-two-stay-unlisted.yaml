name: "Among six participants, two stay unlisted and the jury raises two"
expect:
  results:
    - {key: c0, score: 58.831048, components: {E: 56.482233, S: 65.92872, G: 49.333333}, baseGrade: silver, grade: gold, rank: 2, industryRank: 1}
    - {key: c1, score: 15.730133, components: {E: 17.483883, S: 16.34145, G: 11.0}, baseGrade: unlisted, grade: unlisted, rank: null, industryRank: null}
    - {key: c2, score: 55.689726, components: {E: 68.767767, S: 46.239623, G: 48.433848}, baseGrade: silver, grade: silver, rank: 3, industryRank: 2}
    - {key: c3, score: 12.344655, components: {E: 8.216117, S: 22.64552, G: 0.0}, baseGrade: unlisted, grade: unlisted, rank: null, industryRank: null}
    - {key: c4, score: 44.803494, components: {E: 43.5, S: 50.365406, G: 36.286657}, baseGrade: silver, grade: silver, rank: 4, industryRank: 1}
    - {key: c5, score: 64.225998, components: {E: 64.583333, S: 50.148328, G: 91.666667}, baseGrade: gold, grade: platinum, rank: 1, industryRank: 1}
request:
  participants:
    - key: c0
      name: "Company 0"
      industry: Railways
      profile: transport
      answers:
        s.salary.average: 809.12
        s.salary.industry-average: 400
        s.training.trained: 7734
        s.turnover.leavers: 3828
        s.jobs.created: 968
        s.benefits.items: [sanatorium, financial-aid, kindergarten]
        g.legal.fines: 0
        g.board.size: 10
        g.board.independent: 5
        g.gender.women: 0
        g.gender.men: 6
        s.training.spend: 802.95
        s.benefits.spend: 316.42
        s.charity.spend: 630.89
        e.spending.amount: 68.07
        e.spending.amount.prior: 704.72
        e.impact.ghg: 510.08
        e.impact.ghg.base: 811.27
        e.resources.water.base: 950
        e.resources.energy: 598.3
        e.resources.energy.base: 598.3
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 0
        e.impact.waste: 765.74
        s.policies.items: [human-rights, diversity, safety]
        e.policy.items: [policy, strategy, targets, iso-14001, risk-process]
        e.climate.items: [policy, strategy, efficiency-policy, efficiency-programme, renewables, targets]
        g.compliance.items: [officer, anti-corruption]
        g.controls.items: [audit-policy, audit-reports-to-board, risk-policy, risk-officer, pay-committee]
        s.injuries.ltifr: 0
        s.injuries.ltifr.base: 0.3
        s.injuries.fatalities: false
        headcount: 9999
        revenue: 1749.3
        revenue.prior: 2802.9
        output: 160.5
        s.injuries.at-risk: true
    - key: c1
      name: "Company 1"
      industry: Banks
      profile: financial
      answers:
        s.training.trained: 1625
        s.benefits.items: [relocation, kindergarten, retiree-support, sport, pension, education, medical]
        g.board.independent: 3
        g.gender.women: 6
        g.transparency.level: none
        s.charity.spend: 865.36
        e.impact.ghg: 74.95
        e.impact.ghg.base: 950
        e.resources.energy: 745.29
        e.resources.renewable-pct.base: 0
        e.resources.recycled-pct: 0
        e.policy.items: [iso-14001]
        e.climate.items: []
        g.compliance.items: [ethics-code]
        g.controls.items: [audit-reports-to-board]
        headcount: 45000
        revenue: 3912.5
        revenue.prior: 2245.5
    - key: c2
      name: "Company 2"
      industry: Railways
      profile: transport
      answers:
        s.salary.average: 52.59
        s.salary.industry-average: 400
        s.training.trained: 6715
        s.jobs.created: 4818
        s.benefits.items: [loans, sick-pay, housing, kindergarten, financial-aid, medical]
        g.legal.fines: 1
        g.board.size: 10
        g.board.independent: 5
        g.gender.women: 2
        g.gender.men: 6
        g.transparency.level: none
        s.training.spend: 615.89
        s.benefits.spend: 92.21
        s.charity.spend: 623.88
        e.spending.amount: 766.33
        e.spending.amount.prior: 85.44
        e.impact.ghg: 89.69
        e.impact.ghg.base: 89.69
        e.resources.water: 130.73
        e.resources.energy: 279.02
        e.resources.energy.base: 279.02
        e.resources.renewable-pct: 30
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 14.62
        e.impact.waste: 362.79
        s.policies.items: [hr-strategy, human-rights, safety]
        e.policy.items: [strategy, biodiversity-policy, biodiversity-programme, counterparty-risk, risk-process]
        e.climate.items: [strategy, efficiency-policy, efficiency-programme, renewables, counterparty-risk, risk-process]
        g.compliance.items: [officer, insider]
        g.controls.items: [audit-policy, audit-reports-to-board]
        s.injuries.ltifr: 0.7
        s.injuries.ltifr.base: 1
        s.injuries.fatalities: false
        headcount: 45000
        revenue: 2942.1
        revenue.prior: 2930.8
        output: 192.8
        s.injuries.at-risk: true
    - key: c3
      name: "Company 3"
      industry: Banks
      profile: financial
      answers:
        s.salary.average: 556.37
        s.salary.industry-average: 400
        s.training.trained: 9149
        s.benefits.items: []
        g.board.size: 10
        g.gender.men: 6
        s.benefits.spend: 542.94
        s.charity.spend: 181.45
        e.spending.amount: 278.56
        e.impact.ghg: 89.64
        e.resources.renewable-pct.base: 0
        e.resources.recycled-pct.base: 0
        e.climate.items: [efficiency-programme]
        headcount: 9999
        revenue: 3738.9
        revenue.prior: 3560.2
    - key: c4
      name: "Company 4"
      industry: Retail
      profile: services
      answers:
        s.salary.average: 797.16
        s.salary.industry-average: 400
        s.training.trained: 12114
        s.turnover.leavers: 2882
        s.jobs.created: 1476
        g.legal.fines: 9
        g.board.size: 10
        g.board.independent: 1
        g.gender.women: 2
        g.gender.men: 6
        g.transparency.level: report
        s.training.spend: 265.79
        s.benefits.spend: 733.69
        s.charity.spend: 293.53
        e.spending.amount: 107.8
        e.spending.amount.prior: 160.14
        e.impact.ghg: 134.32
        e.impact.ghg.base: 950
        e.resources.water: 354.01
        e.resources.water.base: 950
        e.resources.energy: 56.5
        e.resources.energy.base: 950
        e.resources.renewable-pct: 0
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 30
        e.impact.waste: 547.62
        s.policies.items: [hr-strategy, hr-policy, diversity, collective-agreement, stakeholders]
        e.climate.items: [policy, efficiency-programme, renewables, counterparty-risk, risk-process]
        g.compliance.items: [anti-corruption, anti-laundering, insider, ethics-code, hotline]
        g.controls.items: []
        headcount: 45000
        revenue: 1030.1
        revenue.prior: 1608.7
    - key: c5
      name: "Company 5"
      industry: "steel "
      profile: mining
      answers:
        s.salary.average: 468.32
        s.salary.industry-average: 400
        s.training.trained: 81678
        s.jobs.created: 7842
        s.benefits.items: [meals, medical, phone, financial-aid, relocation, extra-leave, sport, retiree-support, kindergarten, partner-discounts, pension]
        g.legal.fines: 0
        g.board.size: 10
        g.board.independent: 3
        g.gender.women: 6
        g.gender.men: 6
        g.transparency.level: reasonable-assurance
        s.training.spend: 828.39
        s.benefits.spend: 704.26
        s.charity.spend: 106.95
        e.spending.amount: 465.2
        e.spending.amount.prior: 615.34
        e.impact.ghg: 369.13
        e.impact.ghg.base: 369.13
        e.resources.water: 707.39
        e.resources.water.base: 129.83
        e.resources.energy: 81.59
        e.resources.energy.base: 950
        e.impact.nox: 207.38
        e.impact.nox.base: 950
        e.impact.so2: 475.45
        e.impact.so2.base: 475.45
        e.resources.renewable-pct: 30
        e.resources.renewable-pct.base: 30
        e.resources.recycled-pct: 0
        e.resources.recycled-pct.base: 30
        e.impact.fees: 73.39
        e.impact.overburden: 406.17
        e.impact.wastewater: 366.52
        s.policies.items: [hr-strategy, hr-policy, human-rights, diversity, charity, collective-agreement, stakeholders, safety]
        e.policy.items: [policy, strategy, targets, biodiversity-policy, biodiversity-programme, iso-14001, counterparty-risk, risk-process]
        e.climate.items: [policy, strategy, efficiency-policy, efficiency-programme, renewables, targets, counterparty-risk, risk-process]
        g.compliance.items: [policy, officer, anti-corruption, anti-laundering, insider, ethics-code, hotline]
        g.controls.items: [governance-code, audit-policy, audit-reports-to-board, risk-policy, risk-officer, risk-officer-reports-to-top, audit-committee, pay-committee]
        s.injuries.ltifr: 0.3
        s.injuries.ltifr.base: 0
        s.injuries.fatalities: false
        headcount: 100000
        revenue: 3834.6
        revenue.prior: 1502.5
        output: 50.6
  jury:
    - {name: "Juror 1", conflicts: [], votes: {c0: up, c1: keep, c3: down, c4: down, c5: up}}
    - {name: "Juror 2", conflicts: [c0], votes: {c4: keep, c5: down}}
