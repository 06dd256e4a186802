id: s.investing
profiles: [financial]
label: {ru: "Социальное инвестирование", en: "Social investing"}
clause: "tables 3.25, 3.26"
weight: 7
questions:
  s.investing.social-share-pct:
    type: number
    effort: investment
    label: {ru: "Доля социальных вложений в портфеле", en: "Social share of the portfolio"}
    help:
      ru: "Доля компаний, которые ведут социальные проекты, решают социальные проблемы или активно занимаются социальным маркетингом, в кредитном или инвестиционном портфеле, по сумме или по числу."
      en: "Companies that run social projects, ease social problems or are active in social marketing, as a share of the loan or investment portfolio, by value or by number."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
  s.investing.exclusions:
    type: yes-no
    effort: decision
    label:
      ru: "Отказ финансировать вредные для общества проекты"
      en: "Does not finance projects that harm society"
    help:
      ru: "Да, если политика исключает кредиты и вложения в то, что серьёзно вредит обществу: наркотики, алкоголь, табак, оружие, взрывчатые и радиоактивные вещества."
      en: "Yes if policy rules out loans to and investment in what seriously harms society: drugs, alcohol, tobacco, arms, explosives and radioactive materials."
  s.investing.strategy:
    type: yes-no
    effort: decision
    label:
      ru: "Есть стратегия социального инвестирования"
      en: "Has a strategy for social investing"
    help:
      ru: "Да, если социальному инвестированию посвящён отдельный документ или раздел общей стратегии."
      en: "Yes if social investing has its own document or its own section of the general strategy."
  s.investing.indicators:
    type: yes-no
    effort: decision
    label:
      ru: "В стратегии социального инвестирования есть показатели"
      en: "The social investing strategy has indicators"
    help:
      ru: "Да, если в ней подробно расписаны показатели и программы поддержки социальных проектов."
      en: "Yes if it sets out in detail the indicators and programmes that support social projects."
  s.investing.procedures:
    type: yes-no
    effort: decision
    label:
      ru: "Регламенты учитывают социальные риски вложений"
      en: "Procedures weigh the social side of investees"
    help:
      ru: "Да, если внутренние правила прямо требуют оценивать социальную сторону деятельности заёмщика или объекта вложений."
      en: "Yes if internal rules plainly require a look at the social side of each borrower or investee."
checks:
  - when: {s.investing.indicators: true, s.investing.strategy: false}
    id: s.investing.indicators
    warn:
      ru: "Указано, что в стратегии есть показатели, но самой стратегии нет. Проверьте оба ответа."
      en: "The strategy is said to have indicators, yet there is no such strategy. Check both answers."
checklist:
  items:
    - {when: {s.investing.social-share-pct: ">= 2"}, points: 3}
    - {when: s.investing.exclusions, points: 2}
    - {when: s.investing.strategy, points: 2}
    - {when: s.investing.indicators, points: 2}
    - {when: s.investing.procedures, points: 2}
  sums: $sums-of-11
  otherwise: weak
