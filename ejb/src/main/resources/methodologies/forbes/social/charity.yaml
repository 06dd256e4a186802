id: s.charity
label: {ru: "Благотворительность и инфраструктура", en: "Charity and infrastructure"}
questions:
  s.charity.spend:
    type: number
    plausible: $any-total
    label: {ru: "Благотворительные расходы за два года", en: "Charitable spending in two years"}
    help:
      ru: "Пожертвования и вложения вне бизнеса (больницы, спорт, культура, религия) в отчётном и предыдущем годах."
      en: "Donations, and investment outside the business (hospitals, sport, culture, religion), in the reporting year and the one before."
    unit: $money
z-score: {of: [s.charity.spend], per: [revenue, revenue.prior], better: more, among: $sector}
figures:
  s.charity.spend.ratio:
    label:
      ru: "Благотворительные расходы к выручке"
      en: "Charitable spending over revenue"
    divide: s.charity.spend
    by: revenue
checks:
  - when: {s.charity.spend.ratio: "> 1"}
    id: s.charity.spend
    code: implausible
    warn:
      ru: "Благотворительные расходы больше выручки, что маловероятно. Возможно, выручка указана в тысячах или миллионах, а расходы нет. В расчёт они взяты как указаны."
      en: "Charitable spending exceeds revenue, which is hardly possible. Revenue may be in thousands or millions while spending is not. It was scored as given."
