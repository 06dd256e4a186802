id: s.injuries
label: {ru: "Травматизм", en: "Injuries"}
questions:
  s.injuries.at-risk:
    type: yes-no
    optional: true
    changeable: false
    label: {ru: "Работа связана с риском травм", en: "The work carries a risk of injury"}
    help:
      ru: "Если да, травматизм оценивается и у непромышленной компании. У промышленной он оценивается всегда."
      en: "If so, injuries are scored even for a company that is not industrial. An industrial one is always scored on them."
  s.injuries.fatalities:
    type: yes-no
    optional: true
    changeable: false
    ignored-when: {profiles: $not-industrial, s.injuries.at-risk: false}
    label: {ru: "Были несчастные случаи со смертельным исходом", en: "There were fatal accidents"}
    help:
      ru: "В отчётном году, среди своих работников или работников подрядчиков. Ответ «да» даёт −100 за травматизм."
      en: "In the reporting year, among its own or its contractors' staff. Yes sets the metric to −100."
  s.injuries.ltifr:
    type: number
    plausible: "0..100"
    unit: {ru: "на 1 млн часов", en: "per million hours"}
    ignored-when: {profiles: $not-industrial, s.injuries.at-risk: false}
    label: {ru: "LTIFR за отчётный год", en: "LTIFR in the reporting year"}
    help:
      ru: "Число травм с потерей рабочего времени на миллион отработанных часов (FOR-12). Показатель на 200 000 часов умножьте на 5."
      en: "Lost-time injuries per million hours worked (FOR-12). Multiply a rate per 200,000 hours by 5."
  s.injuries.ltifr.base:
    type: number
    plausible: "0..100"
    unit: {ru: "на 1 млн часов", en: "per million hours"}
    changeable: false
    ignored-when: {profiles: $not-industrial, s.injuries.at-risk: false}
    label: {ru: "LTIFR двумя годами ранее", en: "LTIFR two years before"}
    help:
      ru: "Тот же коэффициент за два года до отчётного."
      en: "The same rate two years before the reporting year."
applies-when: {profiles: $not-industrial, s.injuries.at-risk: true}
checks:
  - when: {by-profile: {"manufacturing, mining": {s.injuries.fatalities: unanswered}, other: {s.injuries.at-risk: true, s.injuries.fatalities: unanswered}}}
    id: s.injuries.fatalities
    code: assumed-no
    warn:
      ru: "Нет ответа о несчастных случаях со смертельным исходом; считается, что их не было."
      en: "Fatal accidents are unanswered, and count as none."
  - when: {s.injuries.fatalities: false, s.injuries.ltifr: "= 0", s.injuries.ltifr.base: "= 0"}
    id: s.injuries.ltifr
    rulings: [FOR-8]
    warn:
      ru: "LTIFR остаётся нулевым, но методология вознаграждает только снижение, поэтому динамика получает 0."
      en: "The LTIFR has stayed at 0, but the methodology rewards only a fall, so its trend scores 0."
fixed:
  - {when: s.injuries.fatalities, value: -100}
mean:
  - id: s.injuries.level
    label: {ru: "Уровень травматизма", en: "Injury rate"}
    rulings: [FOR-12]
    bands:
      list:
        - {when: {s.injuries.ltifr: "< 0.3"}, value: 100}
        - {when: {s.injuries.ltifr: "> 0.3, < 0.7"}, value: 66}
        - {when: {s.injuries.ltifr: "0.3..0.7"}, value: 66, rulings: [FOR-7]}
      otherwise: 33
  - id: s.injuries.trend
    label: {ru: "Динамика травматизма", en: "Injury trend"}
    rulings: [FOR-8]
    trend: {of: s.injuries.ltifr, from: s.injuries.ltifr.base, better: less, points: {improved: 100, equal: 0, worsened: 0}}
