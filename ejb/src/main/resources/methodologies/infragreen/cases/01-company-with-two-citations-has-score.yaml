name: "A company with two citations has a score and no rank"
expect:
  results:
    - {key: c0, score: 1.04456, citations: 2, rank: null, industryRank: null, citationRank: null}
request:
  sources:
    - {id: r0, group: 1, type: 1, max: 10, min: 1}
    - {id: r1, group: 1, type: 2, max: 10, tiers: [{name: A, from: 7.5, to: 10}, {name: B, from: 4, to: 7.5}, {name: C, from: 1, to: 4}]}
    - {id: r2, group: 1, type: 3, max: 10, min: 1, tiers: [{name: A, from: 7.5, to: 10}, {name: B, from: 4, to: 7.5}, {name: C, from: 1, to: 4}]}
    - {id: r3, group: 2, type: 4}
    - {id: r4, group: 3, type: 5, size: 4}
    - {id: r5, group: 4, type: 4, lowerIsBetter: true}
    - {id: r6, group: 4, type: 1, max: 10, min: 1}
    - {id: r7, group: 4, type: 3, max: 10, min: 1, tiers: [{name: A, from: 7.5, to: 10}, {name: B, from: 4, to: 7.5}, {name: C, from: 1, to: 4}]}
  results:
    - {key: c0, name: "Company 0", industry: Retail, source: r5, value: 8.4}
    - {key: c0, name: "Company 0", industry: Retail, source: r3, value: 5.9}
