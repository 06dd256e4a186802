id: g.gender
label: {ru: "Женщины и мужчины в руководстве", en: "Women and men at the top"}
questions:
  g.gender.women:
    type: count
    plausible: "0..100"
    label: {ru: "Женщин в руководстве", en: "Women on the boards"}
    help:
      ru: "В совете директоров и правлении вместе."
      en: "On the board and the management board together."
    unit: $people
  g.gender.men:
    type: count
    plausible: "0..100"
    label: {ru: "Мужчин в руководстве", en: "Men on the boards"}
    help:
      ru: "В совете директоров и правлении вместе."
      en: "On the board and the management board together."
    unit: $people
figures:
  g.gender.ratio: {label: {ru: "Женщин на одного мужчину", en: "Women for each man"}, divide: g.gender.women, by: g.gender.men}
checks:
  - when: {g.gender.women: "= 0", g.gender.men: "= 0"}
    id: g.gender.men
    warn:
      ru: "В руководстве не указано ни женщин, ни мужчин; показатель получает 0."
      en: "Neither women nor men are given for the boards, so the metric scores 0."
bands:
  list:
    - {when: {g.gender.women: "= 0"}, value: 0}
    - {when: {g.gender.men: "= 0"}, value: 0}
    - {when: {g.gender.ratio: "= 1"}, value: 100}
  otherwise: 50
