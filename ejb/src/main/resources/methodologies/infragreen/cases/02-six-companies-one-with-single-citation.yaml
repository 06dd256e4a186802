name: "Of six companies, the one with a single citation is not ranked"
expect:
  results:
    - {key: c0, score: 0.313212, citations: 4, rank: 5, industryRank: 2, citationRank: 2}
    - {key: c1, score: 0.386854, citations: 4, rank: 4, industryRank: 1, citationRank: 2}
    - {key: c2, score: 0.522155, citations: 1, rank: null, industryRank: null, citationRank: null}
    - {key: c3, score: 0.572298, citations: 4, rank: 2, industryRank: 1, citationRank: 2}
    - {key: c4, score: 0.854958, citations: 7, rank: 1, industryRank: 1, citationRank: 1}
    - {key: c5, score: 0.550283, citations: 4, rank: 3, industryRank: 2, citationRank: 2}
request:
  sources:
    - {id: r0, group: 1, type: 1, max: 10, min: 1}
    - {id: r1, group: 1, type: 2, max: 10, tiers: [{name: A, from: 7.5, to: 10}, {name: B, from: 4, to: 7.5}, {name: C, from: 1, to: 4}]}
    - {id: r2, group: 1, type: 3, max: 10, min: 1, tiers: [{name: A, from: 7.5, to: 10}, {name: B, from: 4, to: 7.5}, {name: C, from: 1, to: 4}]}
    - {id: r3, group: 2, type: 4}
    - {id: r4, group: 3, type: 5, size: 9}
    - {id: r5, group: 4, type: 4, lowerIsBetter: true}
    - {id: r6, group: 4, type: 1, max: 10, min: 1}
    - {id: r7, group: 4, type: 3, max: 10, min: 1, tiers: [{name: A, from: 7.5, to: 10}, {name: B, from: 4, to: 7.5}, {name: C, from: 1, to: 4}]}
  results:
    - {key: c0, name: "Company 0", industry: Banks, source: r6, value: 1.2}
    - {key: c0, name: "Company 0", industry: Banks, source: r7, tier: A}
    - {key: c0, name: "Company 0", industry: Banks, source: r0, points: 16}
    - {key: c0, name: "Company 0", industry: Banks, source: r4, place: 4}
    - {key: c1, name: "Company 1", industry: Banks, source: r3, value: 2.6}
    - {key: c1, name: "Company 1", industry: Banks, source: r4, place: 4}
    - {key: c1, name: "Company 1", industry: Banks, source: r2, tier: C}
    - {key: c1, name: "Company 1", industry: Banks, source: r5, value: 6.6}
    - {key: c2, name: "Company 2", industry: Retail, source: r5, value: 9.5}
    - {key: c3, name: "Company 3", industry: Retail, source: r1, place: 2, tier: A}
    - {key: c3, name: "Company 3", industry: Retail, source: r6, value: 1.9}
    - {key: c3, name: "Company 3", industry: Retail, source: r5, value: 4.9}
    - {key: c3, name: "Company 3", industry: Retail, source: r0, value: 1.9}
    - {key: c4, name: "Company 4", industry: Metals, source: r4, place: 6}
    - {key: c4, name: "Company 4", industry: Metals, source: r3, value: 9.4}
    - {key: c4, name: "Company 4", industry: Metals, source: r0, value: 3.7}
    - {key: c4, name: "Company 4", industry: Metals, source: r5, value: 7.0}
    - {key: c4, name: "Company 4", industry: Metals, source: r1, place: 4, tier: B}
    - {key: c4, name: "Company 4", industry: Metals, source: r2, tier: A}
    - {key: c4, name: "Company 4", industry: Metals, source: r6, value: 8.1}
    - {key: c5, name: "Company 5", industry: Metals, source: r1, place: 5, tier: C}
    - {key: c5, name: "Company 5", industry: Metals, source: r7, tier: C}
    - {key: c5, name: "Company 5", industry: Metals, source: r6, value: 3.9}
    - {key: c5, name: "Company 5", industry: Metals, source: r3, value: 8.6}
