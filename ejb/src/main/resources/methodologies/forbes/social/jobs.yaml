id: s.jobs
label: {ru: "Новые рабочие места", en: "New jobs"}
questions:
  s.jobs.created:
    type: number
    plausible: "0..2000000"
    label: {ru: "Создано рабочих мест за два года", en: "Jobs created in two years"}
    help:
      ru: "В отчётном и предыдущем годах. Сравнение идёт с компаниями того же размера. Размер и знаменатель — среднесписочная численность (FOR-15)."
      en: "In the reporting year and the one before. It is compared among companies of its size. Average headcount is both the size and the divisor (FOR-15)."
z-score: {of: [s.jobs.created], per: [headcount], better: more, among: $size}
rulings: [FOR-15]
