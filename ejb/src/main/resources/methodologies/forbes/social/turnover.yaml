id: s.turnover
label: {ru: "Текучесть", en: "Staff turnover"}
questions:
  s.turnover.leavers:
    type: number
    plausible: "0..5000000"
    label:
      ru: "Выбыло работников за год"
      en: "Leavers in the year"
    former-labels: ["Уволено за год"]
    help:
      ru: "Все, кто уволился или был уволен в отчётном году, по любой причине."
      en: "Everyone who left the company in the reporting year, for any reason."
    unit: $people
rulings: [FOR-6]
z-score: {of: [s.turnover.leavers], per: [headcount], better: less, among: $cohort}
