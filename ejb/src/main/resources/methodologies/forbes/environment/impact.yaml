id: e.impact
label: {ru: "Воздействие на природу", en: "Environmental impact"}
mean:
  - id: e.impact.ghg
    label: {ru: "Выбросы парниковых газов", en: "Greenhouse gas emissions"}
    questions:
      e.impact.ghg:
        type: number
        plausible: $any-total
        label:
          ru: "Выбросы парниковых газов за отчётный год"
          en: "Greenhouse gas emissions in the reporting year"
        help:
          ru: "Общий объём в пересчёте на CO₂, а не удельный."
          en: "The total as CO₂ equivalent, not the intensity."
        unit: $physical
      e.impact.ghg.base:
        type: number
        plausible: $any-total
        changeable: false
        label:
          ru: "Выбросы парниковых газов двумя годами ранее"
          en: "Greenhouse gas emissions two years before"
        help:
          ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
          en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
        unit: $physical
    mean:
      - id: e.impact.ghg.level
        label:
          ru: "Выбросы парниковых газов: сравнение с отраслью"
          en: "Greenhouse gas emissions: against the industry"
        rulings: [FOR-1]
        z-score: {of: [e.impact.ghg], per: [$basis], better: less, among: $industry}
      - id: e.impact.ghg.trend
        label: {ru: "Выбросы парниковых газов: динамика", en: "Greenhouse gas emissions: trend"}
        rulings: [FOR-4]
        trend: {of: e.impact.ghg, from: e.impact.ghg.base, better: less, points: $trend}
  - id: e.impact.nox
    label: {ru: "Выбросы оксидов азота", en: "Nitrogen oxide emissions"}
    questions:
      e.impact.nox:
        type: number
        plausible: $any-total
        label:
          ru: "Выбросы оксидов азота за отчётный год"
          en: "Nitrogen oxide emissions in the reporting year"
        help: {ru: "Общая масса выбросов, а не удельная.", en: "The total mass, not the intensity."}
        unit: $physical
      e.impact.nox.base:
        type: number
        plausible: $any-total
        changeable: false
        label:
          ru: "Выбросы оксидов азота двумя годами ранее"
          en: "Nitrogen oxide emissions two years before"
        help:
          ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
          en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
        unit: $physical
    profiles: $industrial
    mean:
      - id: e.impact.nox.level
        label:
          ru: "Выбросы оксидов азота: сравнение с отраслью"
          en: "Nitrogen oxide emissions: against the industry"
        rulings: [FOR-1]
        z-score: {of: [e.impact.nox], per: [$basis], better: less, among: $industry}
      - id: e.impact.nox.trend
        label: {ru: "Выбросы оксидов азота: динамика", en: "Nitrogen oxide emissions: trend"}
        rulings: [FOR-4]
        trend: {of: e.impact.nox, from: e.impact.nox.base, better: less, points: $trend}
  - id: e.impact.so2
    label: {ru: "Выбросы диоксида серы", en: "Sulphur dioxide emissions"}
    questions:
      e.impact.so2:
        type: number
        plausible: $any-total
        label:
          ru: "Выбросы диоксида серы за отчётный год"
          en: "Sulphur dioxide emissions in the reporting year"
        help: {ru: "Общая масса выбросов, а не удельная.", en: "The total mass, not the intensity."}
        unit: $physical
      e.impact.so2.base:
        type: number
        plausible: $any-total
        changeable: false
        label:
          ru: "Выбросы диоксида серы двумя годами ранее"
          en: "Sulphur dioxide emissions two years before"
        help:
          ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
          en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
        unit: $physical
    profiles: $industrial
    mean:
      - id: e.impact.so2.level
        label:
          ru: "Выбросы диоксида серы: сравнение с отраслью"
          en: "Sulphur dioxide emissions: against the industry"
        rulings: [FOR-1]
        z-score: {of: [e.impact.so2], per: [$basis], better: less, among: $industry}
      - id: e.impact.so2.trend
        label: {ru: "Выбросы диоксида серы: динамика", en: "Sulphur dioxide emissions: trend"}
        rulings: [FOR-4]
        trend: {of: e.impact.so2, from: e.impact.so2.base, better: less, points: $trend}
  - id: e.impact.fees
    label: {ru: "Плата за негативное воздействие на окружающую среду", en: "Charges for negative environmental impact"}
    questions:
      e.impact.fees:
        type: number
        plausible: $any-total
        label:
          ru: "Плата за негативное воздействие на окружающую среду"
          en: "Charges for negative environmental impact"
        former-labels: ["Плата за вред окружающей среде", "Fees for environmental harm"]
        help:
          ru: "Обязательные платежи за выбросы, сбросы и размещение отходов (плата за НВОС) за отчётный год. Это не возмещение причинённого вреда и не штрафы."
          en: "The statutory charges for emissions, discharges and waste disposal in the reporting year. They are neither compensation for damage nor fines."
        unit: $money
    profiles: $industrial
    rulings: [FOR-1, FOR-6]
    z-score: {of: [e.impact.fees], per: [$basis], better: less, among: $industry}
  - id: e.impact.overburden
    label: {ru: "Вскрышные породы", en: "Overburden"}
    questions:
      e.impact.overburden:
        type: number
        plausible: $any-total
        label: {ru: "Вскрышные породы", en: "Overburden"}
        help: {ru: "Объём породы, снятой в отчётном году.", en: "The rock removed in the reporting year."}
        unit: $physical
    profiles: [mining]
    rulings: [FOR-1, FOR-9]
    z-score: {of: [e.impact.overburden], per: [$basis], better: less, among: $industry}
  - id: e.impact.wastewater
    label: {ru: "Сброс недостаточно очищенных сточных вод", en: "Poorly treated wastewater"}
    questions:
      e.impact.wastewater:
        type: number
        plausible: $any-total
        label:
          ru: "Сброс недостаточно очищенных сточных вод"
          en: "Poorly treated wastewater"
        former-labels: ["Сброс плохо очищенных стоков"]
        help: {ru: "Объём, сброшенный в отчётном году.", en: "The volume discharged in the reporting year."}
        unit: $physical
    profiles: [mining]
    rulings: [FOR-1, FOR-9]
    z-score: {of: [e.impact.wastewater], per: [$basis], better: less, among: $industry}
  - id: e.impact.waste
    label: {ru: "Образование отходов", en: "Waste generated"}
    questions:
      e.impact.waste:
        type: number
        plausible: $any-total
        label: {ru: "Образование отходов", en: "Waste generated"}
        help: {ru: "За отчётный год.", en: "In the reporting year."}
        unit: $physical
    profiles: $not-industrial
    rulings: [FOR-1]
    z-score: {of: [e.impact.waste], per: [$basis], better: less, among: $industry}
