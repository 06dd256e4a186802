id: s.turnover
label: {ru: "Текучесть", en: "Staff turnover"}
questions:
  s.turnover.leavers:
    type: number
    label: {ru: "Уволено за год", en: "Leavers in the year"}
    help:
      ru: "Все, кто покинул компанию в отчётном году, по любой причине."
      en: "Everyone who left the company in the reporting year, for any reason."
    unit: $people
rulings: [FOR-6]
z-score: {of: [s.turnover.leavers], per: [headcount], better: less, among: $cohort}
