id: e.incentives
profiles: [city, region]
label: {ru: "Экологические стимулы", en: "Environmental incentives"}
clause: "tables 4.13, 4.14"
weight: 4
questions:
  e.incentives.green-business:
    type: yes-no
    effort: investment
    label: {ru: "Поддерживается зелёный бизнес", en: "Green business is supported"}
    help:
      ru: "Да, если власти помогают создавать компании с чистыми продуктами и технологиями или привлекать в них инвестиции и льготные кредиты."
      en: "Yes if the authorities help to found companies with clean products and technology, or to bring them investment and soft loans."
  e.incentives.bans:
    type: yes-no
    effort: decision
    label:
      ru: "Запрещены новые вредные для природы объекты"
      en: "New sites that harm nature are banned"
    help:
      ru: "Да, если политика властей не позволяет создавать на территории объекты, серьёзно вредящие природе или климату."
      en: "Yes if policy bars the building of anything in the territory that would seriously harm nature or the climate."
  e.incentives.strategy:
    type: yes-no
    effort: decision
    label:
      ru: "Есть стратегия экологического инвестирования"
      en: "Has a strategy for environmental investing"
    help:
      ru: "Да, если ответственным экологическим инвестициям посвящён отдельный документ."
      en: "Yes if responsible environmental investment has a document of its own."
  e.incentives.indicators:
    type: yes-no
    effort: decision
    label:
      ru: "В стратегии экологического инвестирования есть показатели"
      en: "The environmental investing strategy has indicators"
    help:
      ru: "Да, если в ней подробно расписаны показатели и программы поддержки продуктов, полезных для природы."
      en: "Yes if it sets out in detail the indicators and programmes that support products that are good for the environment."
  e.incentives.procedures:
    type: yes-no
    effort: decision
    label:
      ru: "Регламенты учитывают экологические риски вложений"
      en: "Procedures weigh the environmental side of investees"
    help:
      ru: "Да, если правила прямо требуют оценивать экологическую сторону деятельности тех, кто получает инвестиции или кредиты."
      en: "Yes if the rules plainly require a look at the environmental side of those who receive investment or loans."
checks:
  - when: {e.incentives.indicators: true, e.incentives.strategy: false}
    id: e.incentives.indicators
    warn:
      ru: "Указано, что в стратегии есть показатели, но самой стратегии нет. Проверьте оба ответа."
      en: "The strategy is said to have indicators, yet there is no such strategy. Check both answers."
checklist:
  items:
    - {when: e.incentives.green-business, points: 3}
    - {when: e.incentives.bans, points: 2}
    - {when: e.incentives.strategy, points: 2}
    - {when: e.incentives.indicators, points: 2}
    - {when: e.incentives.procedures, points: 2}
  sums: $sums-of-11
  otherwise: weak
