# Assumed: NKR-2.
component-adjustment-sum: "-3..2"
sub-factor-adjustment-sum: any
# Assumed: NKR-3.
risk-weight: {by-profile: {non-financial: 35, other: 30}}
reputation-weight: {by-profile: {non-financial: 20, other: 25}}
disclosure-weight: {by-profile: {non-financial: 25, other: 20}}
strategy-weight: {by-profile: {non-financial: 20, other: 25}}
# The weight of E for each impact category. II, III and none are assumed: NKR-4.
e-weight-I: 50
e-weight-II: 43
e-weight-III: 37
e-weight-IV: 30
e-weight-none: 30
points: {ru: "баллы", en: "points"}
e-label: {ru: "Экологическая компонента (E)", en: "Environmental component (E)"}
s-label: {ru: "Социальная компонента (S)", en: "Social component (S)"}
g-label: {ru: "Управленческая компонента (G)", en: "Governance component (G)"}
