id: e.investing
profiles: [financial]
label: {ru: "Экологическое инвестирование", en: "Environmental investing"}
clause: "tables 3.11, 3.12"
weight: 7
questions:
  e.investing.green-share-pct:
    type: number
    effort: investment
    label: {ru: "Доля зелёных вложений в портфеле", en: "Green share of the portfolio"}
    help:
      ru: "Доля компаний, создающих чистые продукты и технологии, в кредитном или инвестиционном портфеле, по сумме или по числу."
      en: "Companies that develop clean products and technology, as a share of the loan or investment portfolio, by value or by number."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
  e.investing.exclusions:
    type: yes-no
    effort: decision
    label:
      ru: "Отказ финансировать вредные для природы проекты"
      en: "Does not finance projects that harm nature"
    help:
      ru: "Да, если политика исключает кредиты и вложения в компании и проекты, серьёзно вредящие природе или климату."
      en: "Yes if policy rules out loans to and investment in companies and projects that seriously harm nature or the climate."
  e.investing.strategy:
    type: yes-no
    effort: decision
    label:
      ru: "Есть стратегия экологического инвестирования"
      en: "Has a strategy for environmental investing"
    help:
      ru: "Да, если экологическому инвестированию посвящён отдельный документ или раздел общей стратегии."
      en: "Yes if environmental investing has its own document or its own section of the general strategy."
  e.investing.indicators:
    type: yes-no
    effort: decision
    label:
      ru: "В стратегии экологического инвестирования есть показатели"
      en: "The environmental investing strategy has indicators"
    help:
      ru: "Да, если в ней подробно расписаны показатели и программы поддержки продуктов, полезных для природы."
      en: "Yes if it sets out in detail the indicators and programmes that support products that are good for the environment."
  e.investing.procedures:
    type: yes-no
    effort: decision
    label:
      ru: "Регламенты учитывают экологические риски вложений"
      en: "Procedures weigh the environmental side of investees"
    help:
      ru: "Да, если внутренние правила прямо требуют оценивать экологическую сторону деятельности заёмщика или объекта вложений."
      en: "Yes if internal rules plainly require a look at the environmental side of each borrower or investee."
checks:
  - when: {e.investing.indicators: true, e.investing.strategy: false}
    id: e.investing.indicators
    warn:
      ru: "Указано, что в стратегии есть показатели, но самой стратегии нет. Проверьте оба ответа."
      en: "The strategy is said to have indicators, yet there is no such strategy. Check both answers."
checklist:
  items:
    - {when: {e.investing.green-share-pct: ">= 5"}, points: 3}
    - {when: e.investing.exclusions, points: 2}
    - {when: e.investing.strategy, points: 2}
    - {when: e.investing.indicators, points: 2}
    - {when: e.investing.procedures, points: 2}
  sums: $sums-of-11
  otherwise: weak
