id: s.charity
label: {ru: "Благотворительность и инфраструктура", en: "Charity and infrastructure"}
questions:
  s.charity.spend:
    type: number
    label: {ru: "Благотворительные расходы за два года", en: "Charitable spending in two years"}
    help:
      ru: "Пожертвования и вложения вне бизнеса (больницы, спорт, культура) в отчётном и предыдущем годах."
      en: "Donations, and investment outside the business (hospitals, sport, culture), in the reporting year and the one before."
    unit: $money
z-score: {of: [s.charity.spend], per: [revenue, revenue.prior], better: more, among: $sector}
