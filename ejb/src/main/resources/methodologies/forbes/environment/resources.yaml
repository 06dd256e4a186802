id: e.resources
label: {ru: "Использование ресурсов", en: "Use of resources"}
mean:
  - id: e.resources.water
    label: {ru: "Потребление воды", en: "Water use"}
    questions:
      e.resources.water:
        type: number
        plausible: $any-total
        label:
          ru: "Потребление воды за отчётный год"
          en: "Water use in the reporting year"
        former-labels: ["Расход воды за отчётный год"]
        help: {ru: "Общий объём, а не удельный.", en: "The total, not the intensity."}
        unit: $physical
      e.resources.water.base:
        type: number
        plausible: $any-total
        changeable: false
        label:
          ru: "Потребление воды двумя годами ранее"
          en: "Water use two years before"
        former-labels: ["Расход воды двумя годами ранее"]
        help:
          ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
          en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
        unit: $physical
    mean:
      - id: e.resources.water.level
        label: {ru: "Потребление воды: сравнение с отраслью", en: "Water use: against the industry"}
        rulings: [FOR-1]
        z-score: {of: [e.resources.water], per: [$basis], better: less, among: $industry}
      - id: e.resources.water.trend
        label: {ru: "Потребление воды: динамика", en: "Water use: trend"}
        rulings: [FOR-4]
        trend: {of: e.resources.water, from: e.resources.water.base, better: less, points: $trend}
  - id: e.resources.energy
    label: {ru: "Потребление энергии", en: "Energy use"}
    questions:
      e.resources.energy:
        type: number
        plausible: $any-total
        label:
          ru: "Потребление энергии за отчётный год"
          en: "Energy use in the reporting year"
        former-labels: ["Расход энергии за отчётный год"]
        help:
          ru: "Общий объём по всем видам энергии, а не удельный."
          en: "The total of all kinds of energy, not the intensity."
        unit: $physical
      e.resources.energy.base:
        type: number
        plausible: $any-total
        changeable: false
        label:
          ru: "Потребление энергии двумя годами ранее"
          en: "Energy use two years before"
        former-labels: ["Расход энергии двумя годами ранее"]
        help:
          ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
          en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
        unit: $physical
    mean:
      - id: e.resources.energy.level
        label: {ru: "Потребление энергии: сравнение с отраслью", en: "Energy use: against the industry"}
        rulings: [FOR-1]
        z-score: {of: [e.resources.energy], per: [$basis], better: less, among: $industry}
      - id: e.resources.energy.trend
        label: {ru: "Потребление энергии: динамика", en: "Energy use: trend"}
        rulings: [FOR-4]
        trend: {of: e.resources.energy, from: e.resources.energy.base, better: less, points: $trend}
  - id: e.resources.renewable-pct
    label: {ru: "Доля возобновляемой энергии", en: "Share of renewable energy"}
    questions:
      e.resources.renewable-pct:
        type: number
        range: "0..100"
        plausible: "0..100"
        label:
          ru: "Доля возобновляемой энергии за отчётный год"
          en: "Share of renewable energy in the reporting year"
        help: {ru: "От всей потреблённой энергии.", en: "Of all the energy used."}
        unit: $percent
      e.resources.renewable-pct.base:
        type: number
        range: "0..100"
        plausible: "0..100"
        changeable: false
        label:
          ru: "Доля возобновляемой энергии двумя годами ранее"
          en: "Share of renewable energy two years before"
        help:
          ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
          en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
        unit: $percent
    mean:
      - id: e.resources.renewable-pct.level
        label:
          ru: "Доля возобновляемой энергии: сравнение с отраслью"
          en: "Share of renewable energy: against the industry"
        z-score: {of: [e.resources.renewable-pct], better: more, among: $industry}
      - id: e.resources.renewable-pct.trend
        label: {ru: "Доля возобновляемой энергии: динамика", en: "Share of renewable energy: trend"}
        rulings: [FOR-4]
        trend: {of: e.resources.renewable-pct, from: e.resources.renewable-pct.base, better: more, points: $trend}
  - id: e.resources.recycled-pct
    label: {ru: "Доля вторичных ресурсов", en: "Share of reused resources"}
    questions:
      e.resources.recycled-pct:
        type: number
        range: "0..100"
        plausible: "0..100"
        label:
          ru: "Доля вторичных ресурсов за отчётный год"
          en: "Share of reused resources in the reporting year"
        help: {ru: "От всех использованных ресурсов.", en: "Of all the resources used."}
        unit: $percent
      e.resources.recycled-pct.base:
        type: number
        range: "0..100"
        plausible: "0..100"
        changeable: false
        label:
          ru: "Доля вторичных ресурсов двумя годами ранее"
          en: "Share of reused resources two years before"
        help:
          ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
          en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
        unit: $percent
    mean:
      - id: e.resources.recycled-pct.level
        label:
          ru: "Доля вторичных ресурсов: сравнение с отраслью"
          en: "Share of reused resources: against the industry"
        z-score: {of: [e.resources.recycled-pct], better: more, among: $industry}
      - id: e.resources.recycled-pct.trend
        label: {ru: "Доля вторичных ресурсов: динамика", en: "Share of reused resources: trend"}
        rulings: [FOR-4]
        trend: {of: e.resources.recycled-pct, from: e.resources.recycled-pct.base, better: more, points: $trend}
