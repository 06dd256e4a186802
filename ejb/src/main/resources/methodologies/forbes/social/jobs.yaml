id: s.jobs
label: {ru: "Новые рабочие места", en: "New jobs"}
questions:
  s.jobs.created:
    type: number
    label: {ru: "Создано рабочих мест за два года", en: "Jobs created in two years"}
    help:
      ru: "В отчётном и предыдущем годах. Сравнение идёт с компаниями того же размера."
      en: "In the reporting year and the one before. It is compared among companies of its size."
z-score: {of: [s.jobs.created], per: [headcount], better: more, among: $size}
