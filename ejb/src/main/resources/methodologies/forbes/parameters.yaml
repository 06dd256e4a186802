industrial: [manufacturing, mining]
not-industrial: [transport, financial, services]
financial: [financial]
basis: {by-profile: {"manufacturing, mining, transport": output, other: revenue}}
trend: {improved: 100, equal: 50, worsened: 0}
count:
  - {items: all, value: 100}
  - {items: "= 0", value: 0, rulings: [FOR-5]}
  - {items: "= 1", value: 33}
  - {items: "= 2", value: 66}
  - {items: "3..6", value: 80}
  - {items: "> 6", value: 80, rulings: [FOR-5]}
# The samples of z-scores. A company is in the first group that holds.
cohort:
  - {id: cohort, label: {ru: "Все участники", en: "All participants"}}
industry:
  - {id: industry, by-industry: true, label: {ru: "Компании отрасли", en: "Companies of the industry"}}
size:
  - {id: small, when: {headcount: "< 10000"}, label: {ru: "Менее 10 000 работников", en: "Under 10,000 staff"}}
  - {id: medium, when: {headcount: "<= 100000"}, label: {ru: "От 10 000 до 100 000 работников", en: "10,000 to 100,000 staff"}}
  - {id: large, label: {ru: "Более 100 000 работников", en: "Over 100,000 staff"}}
sector:
  - {id: industrial, profiles: [manufacturing, mining], label: {ru: "Промышленные компании", en: "Industrial companies"}}
  - {id: non-industrial, label: {ru: "Непромышленные компании", en: "Companies that are not industrial"}}
# Figures are only compared with each other, so any unit will do if all use it.
money: {ru: "денежные единицы, одни для всех участников", en: "money, in one unit for all participants"}
physical: {ru: "натуральные единицы, одни для отрасли", en: "one physical unit for the whole industry"}
people: {ru: "чел.", en: "people"}
percent: {ru: "%", en: "%"}
# With no fixed unit, only an absurd total can be told by its size. Checks compare totals with each other.
any-total: "0..10000000000000000"
