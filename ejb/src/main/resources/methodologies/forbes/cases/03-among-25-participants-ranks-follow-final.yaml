name: "Among 25 participants, ranks follow the final grade before the score"
expect:
  results:
    - {key: c0, score: 51.709599, components: {E: 43.555161, S: 54.878592, G: 61.680489}, baseGrade: silver, grade: gold, rank: 10, industryRank: 2}
    - {key: c1, score: 56.795453, components: {E: 70.623188, S: 47.15067, G: 48.429552}, baseGrade: silver, grade: gold, rank: 8, industryRank: 1}
    - {key: c2, score: 47.597228, components: {E: 55.529871, S: 40.129867, G: 46.666667}, baseGrade: silver, grade: bronze, rank: 21, industryRank: 5}
    - {key: c3, score: 62.116329, components: {E: 58.372638, S: 62.751516, G: 68.333333}, baseGrade: gold, grade: gold, rank: 5, industryRank: 2}
    - {key: c4, score: 22.947269, components: {E: 20.69881, S: 36.669362, G: 0.0}, baseGrade: bronze, grade: silver, rank: 20, industryRank: 4}
    - {key: c5, score: 71.964469, components: {E: 77.841478, S: 63.736361, G: 76.666667}, baseGrade: gold, grade: gold, rank: 1, industryRank: 1}
    - {key: c6, score: 48.79987, components: {E: 57.202153, S: 55.630855, G: 18.333333}, baseGrade: silver, grade: silver, rank: 16, industryRank: 4}
    - {key: c7, score: 50.327451, components: {E: 68.038371, S: 33.06548, G: 49.429552}, baseGrade: silver, grade: silver, rank: 15, industryRank: 6}
    - {key: c8, score: 62.317486, components: {E: 51.950132, S: 62.176916, G: 83.333333}, baseGrade: gold, grade: gold, rank: 4, industryRank: 1}
    - {key: c9, score: 55.011484, components: {E: 60.995731, S: 46.109402, G: 60.847155}, baseGrade: silver, grade: silver, rank: 13, industryRank: 3}
    - {key: c10, score: 53.864436, components: {E: 65.415274, S: 48.412482, G: 41.666667}, baseGrade: silver, grade: silver, rank: 14, industryRank: 5}
    - {key: c11, score: 11.414657, components: {E: 7.376576, S: 18.410067, G: 5.5}, baseGrade: unlisted, grade: unlisted, rank: null, industryRank: null}
    - {key: c12, score: 13.963144, components: {E: 12.095299, S: 20.062562, G: 5.5}, baseGrade: unlisted, grade: unlisted, rank: null, industryRank: null}
    - {key: c13, score: 30.899254, components: {E: 32.325924, S: 34.505545, G: 20.833333}, baseGrade: bronze, grade: silver, rank: 18, industryRank: 4}
    - {key: c14, score: 61.490212, components: {E: 68.743141, S: 47.482389, G: 75.0}, baseGrade: gold, grade: gold, rank: 6, industryRank: 3}
    - {key: c15, score: 56.037942, components: {E: 62.959263, S: 34.635592, G: 85.0}, baseGrade: silver, grade: silver, rank: 12, industryRank: 4}
    - {key: c16, score: 65.083326, components: {E: 64.539457, S: 63.287414, G: 69.762886}, baseGrade: gold, grade: gold, rank: 3, industryRank: 2}
    - {key: c17, score: 15.843567, components: {E: 16.027111, S: 15.248474, G: 16.666667}, baseGrade: unlisted, grade: unlisted, rank: null, industryRank: null}
    - {key: c18, score: 24.416239, components: {E: 8.531197, S: 35.842734, G: 33.333333}, baseGrade: bronze, grade: silver, rank: 19, industryRank: 2}
    - {key: c19, score: 49.802095, components: {E: 56.611376, S: 46.345752, G: 43.096219}, baseGrade: silver, grade: gold, rank: 11, industryRank: 3}
    - {key: c20, score: 59.669317, components: {E: 48.859098, S: 60.314194, G: 80.0}, baseGrade: silver, grade: gold, rank: 7, industryRank: 3}
    - {key: c21, score: 56.553379, components: {E: 76.334594, S: 45.45861, G: 39.180489}, baseGrade: silver, grade: gold, rank: 9, industryRank: 2}
    - {key: c22, score: 45.198076, components: {E: 55.668803, S: 48.159722, G: 18.333333}, baseGrade: silver, grade: silver, rank: 17, industryRank: 1}
    - {key: c23, score: 65.498455, components: {E: 56.39321, S: 81.519594, G: 51.666667}, baseGrade: gold, grade: gold, rank: 2, industryRank: 1}
    - {key: c24, score: 7.361131, components: {E: 5.179442, S: 13.223386, G: 0.0}, baseGrade: unlisted, grade: unlisted, rank: null, industryRank: null}
request:
  participants:
    - key: c0
      name: "Company 0"
      industry: Railways
      profile: transport
      answers:
        s.salary.average: 568.44
        s.salary.industry-average: 400
        s.training.trained: 3967
        s.turnover.leavers: 2734
        s.jobs.created: 445
        s.benefits.items: [partner-discounts, housing, retiree-support, financial-aid, pension, meals, relocation, loans, medical, education]
        g.legal.fines: 4
        g.board.size: 10
        g.board.independent: 3
        g.gender.women: 2
        g.gender.men: 6
        g.transparency.level: limited-assurance
        s.training.spend: 190.12
        s.benefits.spend: 833.63
        s.charity.spend: 332.6
        e.spending.amount: 67.74
        e.spending.amount.prior: 79.01
        e.impact.ghg: 192.43
        e.impact.ghg.base: 483.0
        e.resources.water: 757.48
        e.resources.water.base: 100.29
        e.resources.energy: 93.79
        e.resources.energy.base: 441.22
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 0
        e.impact.waste: 734.71
        s.policies.items: [hr-strategy, diversity, charity, collective-agreement, safety]
        e.policy.items: [policy, targets, biodiversity-policy, counterparty-risk, green-office]
        e.climate.items: []
        g.compliance.items: [policy, ethics-code, hotline]
        g.controls.items: [governance-code, audit-policy, audit-reports-to-board, risk-policy, pay-committee]
        s.injuries.ltifr: 0.29
        s.injuries.ltifr.base: 0
        s.injuries.fatalities: false
        headcount: 10000
        revenue: 3464.3
        revenue.prior: 3636.9
        output: 163.2
        s.injuries.at-risk: true
    - key: c1
      name: "Company 1"
      industry: Railways
      profile: transport
      answers:
        s.salary.average: 372.83
        s.salary.industry-average: 400
        s.training.trained: 53793
        s.turnover.leavers: 40984
        s.jobs.created: 5416
        s.benefits.items: [loans, life-insurance, pension, financial-aid, relocation, transport, extra-leave]
        g.legal.fines: 1
        g.board.size: 10
        g.board.independent: 5
        g.gender.women: 0
        g.gender.men: 6
        g.transparency.level: report
        s.training.spend: 861.95
        s.benefits.spend: 244.74
        s.charity.spend: 350.69
        e.spending.amount: 781.24
        e.spending.amount.prior: 266.67
        e.impact.ghg: 612.39
        e.impact.ghg.base: 707.21
        e.resources.water: 140.65
        e.resources.water.base: 950
        e.resources.energy: 785.42
        e.resources.energy.base: 950
        e.resources.renewable-pct: 0
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 30
        e.impact.waste: 34.38
        s.policies.items: [hr-strategy, hr-policy, diversity, charity, collective-agreement, stakeholders, safety]
        e.policy.items: [biodiversity-programme, counterparty-risk]
        e.climate.items: [strategy, efficiency-policy, efficiency-programme, risk-process]
        g.compliance.items: [officer, anti-laundering]
        g.controls.items: [governance-code, audit-policy]
        s.injuries.ltifr.base: 0
        s.injuries.fatalities: false
        headcount: 100001
        revenue: 3076.9
        revenue.prior: 1590.6
        output: 142.5
        s.injuries.at-risk: true
    - key: c2
      name: "Company 2"
      industry: Retail
      profile: services
      answers:
        s.salary.average: 47.73
        s.salary.industry-average: 400
        s.training.trained: 1522
        s.turnover.leavers: 4839
        s.jobs.created: 866
        s.benefits.items: [financial-aid, pension, retiree-support, sick-pay, extra-leave, transport]
        g.legal.fines: 0
        g.board.size: 10
        g.board.independent: 5
        g.gender.women: 0
        g.gender.men: 6
        g.transparency.level: report
        s.training.spend: 383.52
        s.benefits.spend: 127.03
        s.charity.spend: 115.08
        e.spending.amount: 202.72
        e.impact.ghg: 559.08
        e.impact.ghg.base: 834.31
        e.resources.water: 56.69
        e.resources.water.base: 56.69
        e.resources.energy: 278.46
        e.resources.energy.base: 278.46
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 30
        e.resources.recycled-pct: 0
        e.resources.recycled-pct.base: 14.62
        e.impact.waste: 119.44
        s.policies.items: [hr-strategy, hr-policy, human-rights, diversity, charity, stakeholders, safety]
        e.policy.items: [policy, strategy, targets, biodiversity-policy, biodiversity-programme, iso-14001, counterparty-risk, risk-process, green-office]
        e.climate.items: [policy, strategy, efficiency-policy, efficiency-programme, counterparty-risk, risk-process]
        g.compliance.items: [policy, officer, anti-corruption, anti-laundering, hotline]
        headcount: 10000
        revenue: 1202.1
        revenue.prior: 2189.6
    - key: c3
      name: "Company 3"
      industry: Steel
      profile: manufacturing
      answers:
        s.salary.average: 597.46
        s.salary.industry-average: 400
        s.training.trained: 364
        s.turnover.leavers: 371
        s.jobs.created: 48
        s.benefits.items: [extra-leave, housing, financial-aid, meals, medical, transport, loans, sick-pay, pension, life-insurance, education]
        g.legal.fines: 0
        g.board.size: 10
        g.board.independent: 3
        g.gender.women: 6
        g.gender.men: 6
        g.transparency.level: none
        s.training.spend: 160.03
        s.benefits.spend: 536.63
        s.charity.spend: 776.6
        e.spending.amount: 60.91
        e.spending.amount.prior: 434.51
        e.impact.ghg: 827.75
        e.impact.ghg.base: 827.75
        e.resources.water: 571.41
        e.resources.water.base: 874.68
        e.resources.energy: 555.14
        e.resources.energy.base: 555.14
        e.impact.nox: 31.13
        e.impact.nox.base: 876.58
        e.impact.so2: 139.43
        e.impact.so2.base: 150.84
        e.resources.renewable-pct: 0
        e.resources.renewable-pct.base: 0
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 14.62
        e.impact.fees: 423.57
        s.policies.items: [hr-policy, charity, stakeholders, safety]
        e.policy.items: [policy, biodiversity-policy, counterparty-risk, risk-process]
        e.climate.items: [strategy, efficiency-policy, efficiency-programme, renewables, targets, counterparty-risk]
        g.compliance.items: [anti-corruption, anti-laundering, hotline]
        g.controls.items: [audit-reports-to-board, risk-officer, audit-committee, pay-committee]
        s.injuries.ltifr: 0.7
        s.injuries.ltifr.base: 0
        s.injuries.fatalities: false
        headcount: 800
        revenue: 2332.6
        revenue.prior: 2734.4
        output: 161.6
    - key: c4
      name: "Company 4"
      industry: Railways
      profile: transport
      answers:
        s.salary.average: 444.99
        s.training.trained: 9341
        s.turnover.leavers: 2389
        s.jobs.created: 577
        g.board.independent: 6
        s.benefits.spend: 666.76
        e.spending.amount: 123.63
        e.spending.amount.prior: 163.98
        e.impact.ghg: 269.87
        e.impact.ghg.base: 260.05
        e.resources.water: 774.32
        e.resources.water.base: 774.32
        e.impact.waste: 344.14
        e.climate.items: [risk-process]
        s.injuries.ltifr: 0.3
        headcount: 9999
        revenue: 2730.3
        revenue.prior: 3586.0
        output: 127.0
        s.injuries.at-risk: true
    - key: c5
      name: "Company 5"
      industry: Banks
      profile: financial
      answers:
        s.salary.average: 803.27
        s.salary.industry-average: 400
        s.training.trained: 5884
        s.turnover.leavers: 3888
        s.benefits.items: [sport, housing, loans, life-insurance, financial-aid, sanatorium, pension, education, meals, transport, relocation]
        g.legal.fines: 0
        g.board.size: 10
        g.board.independent: 1
        g.gender.women: 6
        g.gender.men: 6
        g.transparency.level: limited-assurance
        s.training.spend: 698.17
        s.benefits.spend: 876.79
        s.charity.spend: 808.73
        e.spending.amount: 615.37
        e.spending.amount.prior: 53.17
        e.impact.ghg: 300.61
        e.impact.ghg.base: 719.79
        e.resources.water: 44.45
        e.resources.water.base: 950
        e.resources.energy: 493.19
        e.resources.energy.base: 950
        e.resources.renewable-pct: 30
        e.resources.renewable-pct.base: 0
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 14.62
        e.impact.waste: 395.16
        s.policies.items: [hr-strategy, hr-policy, human-rights, diversity, charity, collective-agreement]
        e.policy.items: [strategy, targets, iso-14001, counterparty-risk, risk-process, green-office, product-risk, risk-integration]
        e.climate.items: [policy, strategy, efficiency-policy, efficiency-programme, renewables, targets, counterparty-risk, risk-process, portfolio-testing, product-risk]
        g.compliance.items: [policy, officer, anti-laundering, insider, ethics-code, hotline]
        g.controls.items: [governance-code, audit-policy, audit-reports-to-board, risk-policy, risk-officer-reports-to-top, audit-committee, pay-committee]
        headcount: 10000
        revenue: 2382.0
        revenue.prior: 978.1
    - key: c6
      name: "Company 6"
      industry: Retail
      profile: services
      answers:
        s.salary.average: 652.76
        s.salary.industry-average: 400
        s.training.trained: 37102
        s.turnover.leavers: 21539
        s.jobs.created: 5496
        s.benefits.items: [phone, sanatorium, housing]
        g.legal.fines: 1
        g.board.size: 10
        g.board.independent: 0
        g.gender.men: 6
        g.transparency.level: report
        s.training.spend: 830.68
        s.benefits.spend: 695.92
        s.charity.spend: 156.27
        e.spending.amount.prior: 584.15
        e.impact.ghg: 140.41
        e.impact.ghg.base: 790.04
        e.resources.water: 195.82
        e.resources.water.base: 950
        e.resources.energy: 259.96
        e.resources.energy.base: 259.96
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct: 30
        e.resources.recycled-pct.base: 14.62
        e.impact.waste: 498.84
        s.policies.items: [hr-strategy, hr-policy, human-rights, collective-agreement, safety]
        e.policy.items: [policy, strategy, biodiversity-policy, biodiversity-programme, iso-14001, counterparty-risk]
        e.climate.items: [policy, efficiency-programme, renewables, counterparty-risk, risk-process]
        g.compliance.items: [anti-corruption, anti-laundering, insider, ethics-code]
        g.controls.items: [governance-code, audit-reports-to-board, risk-officer, pay-committee]
        headcount: 45000
        revenue: 1383.8
        revenue.prior: 3738.4
        g.legal.corruption: true
    - key: c7
      name: "Company 7"
      industry: Steel
      profile: manufacturing
      answers:
        s.salary.average: 202.02
        s.salary.industry-average: 400
        s.training.trained: 69135
        s.turnover.leavers: 38807
        s.jobs.created: 948
        s.benefits.items: [sick-pay, financial-aid, medical]
        g.legal.fines: 1
        g.board.size: 10
        g.board.independent: 3
        g.gender.women: 0
        g.gender.men: 6
        g.transparency.level: limited-assurance
        s.training.spend: 374.98
        s.benefits.spend: 495.77
        s.charity.spend: 296.87
        e.spending.amount: 475.43
        e.spending.amount.prior: 389.56
        e.impact.ghg: 314.25
        e.impact.ghg.base: 843.3
        e.resources.water: 397.62
        e.resources.water.base: 90.19
        e.resources.energy: 558.65
        e.resources.energy.base: 355.61
        e.impact.nox: 656.41
        e.impact.nox.base: 656.41
        e.impact.so2: 170.3
        e.impact.so2.base: 335.33
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 30
        e.resources.recycled-pct: 30
        e.resources.recycled-pct.base: 14.62
        e.impact.fees: 408.79
        s.policies.items: [safety]
        e.policy.items: [strategy, targets, biodiversity-programme, iso-14001, risk-process]
        e.climate.items: [strategy, efficiency-policy, targets]
        g.compliance.items: [officer]
        g.controls.items: [audit-policy, audit-reports-to-board, risk-policy, risk-officer-reports-to-top, audit-committee]
        s.injuries.ltifr: 0
        s.injuries.ltifr.base: 0
        s.injuries.fatalities: false
        headcount: 100000
        revenue: 2964.4
        revenue.prior: 3868.0
        output: 188.3
    - key: c8
      name: "Company 8"
      industry: Retail
      profile: services
      answers:
        s.salary.average: 420.8
        s.salary.industry-average: 400
        s.training.trained: 2683
        s.turnover.leavers: 3644
        s.jobs.created: 791
        s.benefits.items: [partner-discounts, meals, financial-aid, loans]
        g.legal.fines: 0
        g.board.size: 10
        g.board.independent: 6
        g.gender.women: 6
        g.gender.men: 6
        g.transparency.level: none
        s.training.spend: 891.37
        s.benefits.spend: 202.2
        s.charity.spend: 395.69
        e.spending.amount: 410.96
        e.spending.amount.prior: 657.61
        e.impact.ghg: 563.14
        e.impact.ghg.base: 563.14
        e.resources.water: 841.98
        e.resources.water.base: 841.98
        e.resources.energy: 170.79
        e.resources.energy.base: 950
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 30
        e.resources.recycled-pct: 30
        e.resources.recycled-pct.base: 14.62
        e.impact.waste: 10.96
        s.policies.items: [hr-strategy, hr-policy, human-rights, diversity, charity, collective-agreement, stakeholders, safety]
        e.climate.items: [policy, strategy, efficiency-policy, efficiency-programme, renewables, targets, counterparty-risk, risk-process]
        g.compliance.items: [policy, officer, anti-corruption, anti-laundering, insider, ethics-code, hotline]
        g.controls.items: [governance-code, audit-policy, audit-reports-to-board, risk-policy, risk-officer, risk-officer-reports-to-top, audit-committee, pay-committee]
        headcount: 9999
        revenue: 1578.3
        revenue.prior: 1207.7
    - key: c9
      name: "Company 9"
      industry: Railways
      profile: transport
      answers:
        s.salary.average: 214.33
        s.salary.industry-average: 400
        s.training.trained: 3612
        s.turnover.leavers: 4637
        s.jobs.created: 129
        s.benefits.items: [relocation, education, pension, meals]
        g.legal.fines: 4
        g.board.size: 10
        g.board.independent: 0
        g.gender.women: 2
        g.gender.men: 6
        g.transparency.level: reasonable-assurance
        s.training.spend: 683.14
        s.benefits.spend: 445.59
        s.charity.spend: 230.68
        e.spending.amount: 386.18
        e.spending.amount.prior: 677.79
        e.impact.ghg: 671.79
        e.impact.ghg.base: 671.79
        e.resources.water: 170.26
        e.resources.water.base: 950
        e.resources.energy: 72.07
        e.resources.energy.base: 950
        e.resources.renewable-pct: 0
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct: 30
        e.resources.recycled-pct.base: 14.62
        e.impact.waste: 627.89
        s.policies.items: [hr-strategy, hr-policy, human-rights, diversity, charity, collective-agreement, safety]
        e.policy.items: [policy, strategy, targets, biodiversity-policy, biodiversity-programme, iso-14001, counterparty-risk, risk-process, green-office]
        e.climate.items: [policy, efficiency-policy, efficiency-programme, renewables, targets, counterparty-risk]
        g.compliance.items: [policy, officer, anti-corruption, anti-laundering, insider, ethics-code, hotline]
        g.controls.items: [audit-policy, audit-reports-to-board, risk-policy, risk-officer, risk-officer-reports-to-top, pay-committee]
        s.injuries.ltifr: 0.7
        s.injuries.ltifr.base: 1
        s.injuries.fatalities: false
        headcount: 9999
        revenue: 2638.2
        revenue.prior: 1622.3
        output: 59.0
        s.injuries.at-risk: true
    - key: c10
      name: "Company 10"
      industry: Steel
      profile: manufacturing
      answers:
        s.salary.average: 636.83
        s.salary.industry-average: 400
        s.training.trained: 5008
        s.turnover.leavers: 3897
        s.jobs.created: 196
        s.benefits.items: [loans, housing, education]
        g.legal.fines: 0
        g.board.size: 10
        g.board.independent: 0
        g.gender.women: 0
        g.gender.men: 6
        g.transparency.level: report
        s.training.spend: 701.98
        s.benefits.spend: 2.24
        s.charity.spend: 426.59
        e.spending.amount: 142.88
        e.spending.amount.prior: 469.43
        e.impact.ghg: 157.17
        e.impact.ghg.base: 529.57
        e.resources.water: 146.74
        e.resources.water.base: 146.74
        e.resources.energy: 375.42
        e.resources.energy.base: 375.42
        e.impact.nox: 36.21
        e.impact.nox.base: 36.21
        e.impact.so2: 778.81
        e.impact.so2.base: 868.03
        e.resources.renewable-pct: 0
        e.resources.renewable-pct.base: 30
        e.resources.recycled-pct: 0
        e.resources.recycled-pct.base: 14.62
        e.impact.fees: 461.52
        s.policies.items: [hr-strategy, hr-policy, human-rights, diversity, charity, collective-agreement, stakeholders, safety]
        e.policy.items: [policy, strategy, targets, biodiversity-policy, biodiversity-programme, iso-14001, counterparty-risk, risk-process]
        e.climate.items: [policy, strategy, efficiency-policy, efficiency-programme, renewables, targets, counterparty-risk, risk-process]
        g.compliance.items: [policy, officer, anti-corruption, anti-laundering, insider, ethics-code, hotline]
        s.injuries.ltifr.base: 0
        s.injuries.fatalities: false
        headcount: 9999
        revenue: 1928.2
        revenue.prior: 1457.4
        output: 147.4
    - key: c11
      name: "Company 11"
      industry: Retail
      profile: services
      answers:
        s.salary.average: 59.37
        s.salary.industry-average: 400
        s.jobs.created: 8775
        s.benefits.items: [loans, meals, phone, sport, life-insurance, relocation, transport, retiree-support, partner-discounts, education]
        s.benefits.spend: 809.82
        e.spending.amount: 356.0
        e.spending.amount.prior: 493.12
        e.impact.ghg: 446.51
        e.resources.water: 285.21
        e.resources.renewable-pct.base: 30
        e.climate.items: []
        g.controls.items: [audit-policy]
        headcount: 100000
        revenue: 1669.9
        revenue.prior: 2857.0
    - key: c12
      name: "Company 12"
      industry: Retail
      profile: services
      answers:
        s.salary.industry-average: 400
        g.board.size: 10
        g.gender.women: 2
        g.transparency.level: none
        s.training.spend: 877.38
        s.charity.spend: 533.59
        e.spending.amount: 609.65
        e.resources.water.base: 289.89
        e.resources.energy: 163.17
        e.resources.energy.base: 950
        e.resources.recycled-pct: 14.62
        e.policy.items: [iso-14001]
        e.climate.items: []
        g.compliance.items: [insider]
        headcount: 100000
        revenue: 1478.7
        revenue.prior: 2160.7
    - key: c13
      name: "Company 13"
      industry: Banks
      profile: financial
      answers:
        s.salary.average: 325.71
        s.salary.industry-average: 400
        s.training.trained: 2544
        s.turnover.leavers: 19264
        s.benefits.items: [housing, pension, partner-discounts, transport]
        g.board.size: 10
        g.board.independent: 1
        g.gender.women: 2
        g.gender.men: 6
        g.transparency.level: report
        s.training.spend: 323.51
        s.benefits.spend: 398.49
        s.charity.spend: 763.41
        e.spending.amount: 156.15
        e.spending.amount.prior: 554.56
        e.impact.ghg: 434.91
        e.impact.ghg.base: 950
        e.resources.water: 316.93
        e.resources.water.base: 950
        e.resources.energy.base: 950
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct.base: 30
        e.impact.waste: 447.74
        e.policy.items: []
        e.climate.items: [policy, efficiency-programme]
        headcount: 45000
        revenue: 1110.1
        revenue.prior: 2329.3
    - key: c14
      name: "Company 14"
      industry: Banks
      profile: financial
      answers:
        s.salary.average: 15.17
        s.salary.industry-average: 400
        s.training.trained: 3988
        s.turnover.leavers: 532
        s.jobs.created: 1
        s.benefits.items: []
        g.legal.fines: 0
        g.board.size: 10
        g.board.independent: 3
        g.gender.women: 2
        g.gender.men: 6
        g.transparency.level: report
        s.training.spend: 252.01
        s.benefits.spend: 469.94
        s.charity.spend: 167.74
        e.spending.amount: 382.28
        e.spending.amount.prior: 82.0
        e.impact.ghg: 714.42
        e.impact.ghg.base: 714.42
        e.resources.water: 847.74
        e.resources.water.base: 847.74
        e.resources.energy.base: 298.44
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct: 30
        e.resources.recycled-pct.base: 14.62
        e.impact.waste: 326.37
        s.policies.items: [hr-strategy, hr-policy, human-rights, diversity, charity, collective-agreement, stakeholders, safety]
        e.policy.items: [policy, strategy, targets, biodiversity-policy, biodiversity-programme, iso-14001, counterparty-risk, risk-process, green-office, portfolio-testing, product-risk, risk-integration]
        e.climate.items: [policy, strategy, efficiency-policy, efficiency-programme, renewables, targets, counterparty-risk, risk-process, portfolio-testing, product-risk, risk-integration]
        g.compliance.items: [policy, officer, anti-corruption, anti-laundering, insider, ethics-code, hotline]
        g.controls.items: [governance-code, audit-policy, audit-reports-to-board, risk-policy, risk-officer, risk-officer-reports-to-top, audit-committee, pay-committee]
        headcount: 9999
        revenue: 1424.5
        revenue.prior: 2156.6
    - key: c15
      name: "Company 15"
      industry: "steel "
      profile: mining
      answers:
        s.salary.average: 499.32
        s.salary.industry-average: 400
        s.training.trained: 2667
        s.turnover.leavers: 24262
        s.jobs.created: 1158
        s.benefits.items: [transport, sick-pay, extra-leave, meals, kindergarten, pension, phone, housing, medical, loans]
        g.legal.fines: 0
        g.board.size: 10
        g.board.independent: 6
        g.gender.women: 2
        g.gender.men: 6
        g.transparency.level: reasonable-assurance
        s.training.spend: 851.22
        s.benefits.spend: 41.64
        s.charity.spend: 737.89
        e.spending.amount: 728.68
        e.spending.amount.prior: 371.3
        e.impact.ghg: 624.49
        e.impact.ghg.base: 20.2
        e.resources.water: 884.25
        e.resources.water.base: 950
        e.resources.energy: 196.48
        e.resources.energy.base: 196.48
        e.impact.nox: 80.94
        e.impact.nox.base: 80.94
        e.impact.so2: 724.51
        e.impact.so2.base: 41.33
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 30
        e.impact.fees: 269.87
        e.impact.overburden: 310.21
        e.impact.wastewater: 796.04
        s.policies.items: [hr-strategy, hr-policy, diversity, charity, collective-agreement, stakeholders, safety]
        e.policy.items: [strategy, biodiversity-programme, iso-14001, counterparty-risk]
        e.climate.items: [strategy, renewables, targets, counterparty-risk]
        g.compliance.items: [policy, anti-laundering, insider]
        g.controls.items: [audit-reports-to-board, risk-officer, risk-officer-reports-to-top, audit-committee]
        s.injuries.ltifr: 0.7
        s.injuries.ltifr.base: 0.3
        s.injuries.fatalities: true
        headcount: 100001
        revenue: 1990.6
        revenue.prior: 3927.0
        output: 68.2
    - key: c16
      name: "Company 16"
      industry: Banks
      profile: financial
      answers:
        s.salary.average: 542.71
        s.salary.industry-average: 400
        s.training.trained: 779
        s.turnover.leavers: 340
        s.jobs.created: 45
        s.benefits.items: [financial-aid, extra-leave, transport, pension, meals, sport]
        g.legal.fines: 1
        g.board.size: 10
        g.board.independent: 3
        g.gender.women: 6
        g.gender.men: 6
        g.transparency.level: report
        s.training.spend: 768.67
        s.benefits.spend: 470.04
        s.charity.spend: 165.86
        e.spending.amount: 843.36
        e.spending.amount.prior: 538.32
        e.impact.ghg: 806.47
        e.resources.water: 502.19
        e.resources.water.base: 502.19
        e.resources.energy: 408.87
        e.resources.energy.base: 950
        e.resources.renewable-pct: 30
        e.resources.renewable-pct.base: 0
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 14.62
        s.policies.items: [diversity, charity, collective-agreement, stakeholders, safety]
        e.policy.items: [policy, strategy, portfolio-testing, risk-integration]
        e.climate.items: [strategy, efficiency-programme, renewables, targets, portfolio-testing]
        g.compliance.items: [officer, anti-laundering, insider, hotline]
        g.controls.items: [governance-code, risk-officer, risk-officer-reports-to-top, pay-committee]
        headcount: 800
        revenue: 2346.9
        revenue.prior: 3915.2
    - key: c17
      name: "Company 17"
      industry: Railways
      profile: transport
      answers:
        s.salary.average: 287.22
        s.salary.industry-average: 400
        s.training.trained: 15468
        g.legal.fines: 0
        g.board.independent: 0
        g.gender.women: 0
        s.benefits.spend: 858.41
        s.charity.spend: 242.14
        e.resources.water: 757.32
        e.resources.energy.base: 438.4
        e.resources.renewable-pct: 14.62
        e.resources.recycled-pct: 14.62
        e.impact.waste: 516.65
        e.policy.items: [targets]
        e.climate.items: []
        g.controls.items: []
        headcount: 45000
        revenue: 1592.3
        revenue.prior: 1448.7
        output: 163.3
        s.injuries.at-risk: true
    - key: c18
      name: "Company 18"
      industry: "Oil and gas"
      profile: mining
      answers:
        s.salary.average: 424.51
        s.turnover.leavers: 10916
        s.jobs.created: 6612
        s.benefits.items: [pension, relocation, sport]
        g.legal.fines: 9
        g.board.size: 10
        g.board.independent: 6
        g.gender.women: 2
        g.gender.men: 6
        g.transparency.level: report
        s.training.spend: 523.47
        s.benefits.spend: 104.2
        e.impact.ghg.base: 950
        e.resources.energy: 571.56
        e.resources.energy.base: 571.56
        e.impact.nox: 248.92
        e.impact.so2: 240.43
        e.resources.renewable-pct.base: 14.62
        e.impact.fees: 848.53
        e.impact.overburden: 704.42
        s.policies.items: []
        e.policy.items: []
        headcount: 100001
        revenue: 3170.4
        revenue.prior: 2748.0
        output: 105.1
    - key: c19
      name: "Company 19"
      industry: Retail
      profile: services
      answers:
        s.salary.average: 107.4
        s.salary.industry-average: 400
        s.training.trained: 2570
        s.jobs.created: 756
        s.benefits.items: [pension, housing, kindergarten, partner-discounts, transport, meals]
        g.legal.fines: 1
        g.board.size: 10
        g.board.independent: 0
        g.gender.women: 0
        g.gender.men: 6
        s.training.spend: 608.18
        s.benefits.spend: 592.09
        s.charity.spend: 825.98
        e.spending.amount: 655.05
        e.spending.amount.prior: 136.38
        e.impact.ghg: 848.63
        e.impact.ghg.base: 848.63
        e.resources.water: 48.25
        e.resources.water.base: 950
        e.resources.energy: 325.16
        e.resources.energy.base: 325.16
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 0
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 0
        e.impact.waste: 350.64
        s.policies.items: [hr-strategy, hr-policy, human-rights, diversity, charity, collective-agreement, stakeholders, safety]
        e.policy.items: [policy, strategy, targets, biodiversity-policy, biodiversity-programme, iso-14001, counterparty-risk, risk-process, green-office]
        g.compliance.items: [policy, officer, anti-corruption, anti-laundering, insider, ethics-code, hotline]
        g.controls.items: [governance-code, audit-policy, audit-reports-to-board, risk-policy, risk-officer, risk-officer-reports-to-top, audit-committee, pay-committee]
        headcount: 10000
        revenue: 2053.4
        revenue.prior: 3578.8
    - key: c20
      name: "Company 20"
      industry: Steel
      profile: manufacturing
      answers:
        s.salary.average: 204.85
        s.salary.industry-average: 400
        s.training.trained: 86349
        s.turnover.leavers: 35275
        s.jobs.created: 1004
        s.benefits.items: [sanatorium, pension, loans, kindergarten, extra-leave, meals, medical]
        g.legal.fines: 0
        g.board.size: 10
        g.board.independent: 5
        g.gender.women: 2
        g.gender.men: 6
        g.transparency.level: reasonable-assurance
        s.training.spend: 468.91
        s.benefits.spend: 567.6
        s.charity.spend: 616.5
        e.spending.amount: 591.67
        e.spending.amount.prior: 381.37
        e.impact.ghg.base: 136.53
        e.resources.water: 318.93
        e.resources.water.base: 772.88
        e.resources.energy: 722.61
        e.resources.energy.base: 722.61
        e.impact.nox: 133.47
        e.impact.nox.base: 133.47
        e.impact.so2: 39.46
        e.impact.so2.base: 39.46
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 30
        e.resources.recycled-pct: 30
        e.resources.recycled-pct.base: 0
        e.impact.fees: 764.26
        s.policies.items: [hr-strategy, hr-policy, human-rights, diversity, charity, collective-agreement, stakeholders, safety]
        e.climate.items: [strategy, efficiency-policy, efficiency-programme, targets, counterparty-risk]
        g.compliance.items: [policy, officer, anti-corruption, anti-laundering, insider, ethics-code, hotline]
        g.controls.items: [governance-code, audit-policy, audit-reports-to-board, risk-policy, risk-officer, risk-officer-reports-to-top, pay-committee]
        s.injuries.ltifr: 0.29
        s.injuries.ltifr.base: 0.3
        s.injuries.fatalities: false
        headcount: 100001
        revenue: 2237.9
        revenue.prior: 2180.6
        output: 98.5
    - key: c21
      name: "Company 21"
      industry: Retail
      profile: services
      answers:
        s.salary.average: 298.5
        s.salary.industry-average: 400
        s.training.trained: 90302
        s.turnover.leavers: 41486
        s.jobs.created: 356
        s.benefits.items: [education, sanatorium, extra-leave, transport, retiree-support, loans]
        g.legal.fines: 4
        g.board.size: 10
        g.board.independent: 3
        g.gender.women: 6
        g.gender.men: 6
        g.transparency.level: report
        s.training.spend: 230.86
        s.benefits.spend: 82.2
        s.charity.spend: 49.13
        e.spending.amount: 795.5
        e.spending.amount.prior: 726.8
        e.impact.ghg: 118.28
        e.impact.ghg.base: 950
        e.resources.water: 653.2
        e.resources.water.base: 950
        e.resources.energy: 569.86
        e.resources.energy.base: 950
        e.resources.renewable-pct: 0
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct: 14.62
        e.resources.recycled-pct.base: 14.62
        e.impact.waste: 859.76
        s.policies.items: [hr-strategy, hr-policy, human-rights, diversity, charity, collective-agreement, stakeholders, safety]
        e.policy.items: [policy, strategy, targets, biodiversity-policy, biodiversity-programme, iso-14001, counterparty-risk, risk-process, green-office]
        e.climate.items: [policy, strategy, efficiency-policy, efficiency-programme, renewables, targets, counterparty-risk, risk-process]
        headcount: 100000
        revenue: 2096.3
        revenue.prior: 2664.3
    - key: c22
      name: "Company 22"
      industry: "Oil and gas"
      profile: mining
      answers:
        s.salary.average: 187.26
        s.salary.industry-average: 400
        s.training.trained: 40058
        s.turnover.leavers: 20491
        s.jobs.created: 5007
        s.benefits.items: []
        g.legal.fines: 0
        g.board.independent: 6
        g.gender.women: 2
        g.gender.men: 6
        g.transparency.level: none
        s.training.spend: 472.13
        s.charity.spend: 470.01
        e.spending.amount: 385.63
        e.spending.amount.prior: 735.31
        e.impact.ghg: 507.18
        e.impact.ghg.base: 507.18
        e.resources.water: 59.38
        e.resources.water.base: 950
        e.resources.energy: 684.12
        e.resources.energy.base: 684.12
        e.impact.nox: 752.59
        e.impact.nox.base: 752.59
        e.impact.so2: 755.0
        e.impact.so2.base: 755.0
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 14.62
        e.resources.recycled-pct: 30
        e.resources.recycled-pct.base: 0
        e.impact.fees: 623.61
        e.impact.overburden: 334.13
        e.impact.wastewater: 29.19
        s.policies.items: [diversity, stakeholders, safety]
        e.policy.items: [iso-14001, counterparty-risk]
        e.climate.items: [policy, efficiency-programme, renewables, counterparty-risk, risk-process]
        g.compliance.items: [officer, anti-corruption, anti-laundering, insider, hotline]
        g.controls.items: [governance-code, audit-policy, risk-policy, risk-officer-reports-to-top]
        s.injuries.ltifr: 0.71
        s.injuries.ltifr.base: 1
        headcount: 45000
        revenue: 2235.3
        revenue.prior: 3147.9
        output: 59.5
        g.legal.corruption: true
    - key: c23
      name: "Company 23"
      industry: Steel
      profile: manufacturing
      answers:
        s.salary.average: 710.92
        s.salary.industry-average: 400
        s.training.trained: 645
        s.turnover.leavers: 197
        s.jobs.created: 44
        s.benefits.items: [housing, loans, sick-pay, retiree-support, education, medical, sanatorium]
        g.legal.fines: 9
        g.board.size: 10
        g.board.independent: 6
        g.gender.women: 2
        g.gender.men: 6
        g.transparency.level: none
        s.training.spend: 603.4
        s.benefits.spend: 458.33
        s.charity.spend: 770.12
        e.spending.amount: 599.53
        e.spending.amount.prior: 803.47
        e.impact.ghg: 151.57
        e.impact.ghg.base: 498.9
        e.resources.water: 151.07
        e.resources.energy: 507.89
        e.resources.energy.base: 485.0
        e.impact.nox: 603.64
        e.impact.nox.base: 603.64
        e.impact.so2: 62.14
        e.impact.so2.base: 62.14
        e.resources.renewable-pct: 14.62
        e.resources.renewable-pct.base: 30
        e.resources.recycled-pct: 0
        e.resources.recycled-pct.base: 30
        e.impact.fees: 487.11
        s.policies.items: [hr-strategy, diversity, charity, collective-agreement]
        e.policy.items: [policy, targets, risk-process]
        e.climate.items: [renewables, targets]
        g.compliance.items: [anti-corruption, anti-laundering, hotline]
        g.controls.items: [risk-policy, audit-committee, pay-committee]
        s.injuries.ltifr: 0.29
        s.injuries.ltifr.base: 0.3
        s.injuries.fatalities: false
        headcount: 800
        revenue: 2051.9
        revenue.prior: 2535.3
        output: 183.5
    - key: c24
      name: "Company 24"
      industry: "steel "
      profile: mining
      answers:
        s.salary.industry-average: 400
        s.turnover.leavers: 42072
        s.benefits.items: []
        g.legal.fines: 9
        g.board.size: 10
        g.transparency.level: none
        e.impact.ghg: 357.05
        e.impact.nox: 767.14
        e.impact.so2: 898.14
        e.resources.renewable-pct: 30
        e.resources.recycled-pct.base: 14.62
        e.impact.wastewater: 14.38
        s.policies.items: []
        e.climate.items: []
        headcount: 100001
        revenue: 3546.2
        revenue.prior: 2724.0
        output: 55.3
  jury:
    - name: "Juror 1"
      conflicts: [c16]
      votes:
        c0: up
        c1: up
        c2: down
        c3: keep
        c4: down
        c6: down
        c7: down
        c10: keep
        c11: down
        c12: up
        c13: up
        c15: down
        c17: keep
        c18: up
        c19: keep
        c20: up
        c21: up
        c23: down
    - {name: "Juror 2", conflicts: [c2, c16, c24], votes: {c4: up, c5: keep, c6: keep, c7: keep, c8: keep, c12: keep, c13: down, c14: down, c17: keep, c19: up, c21: down}}
