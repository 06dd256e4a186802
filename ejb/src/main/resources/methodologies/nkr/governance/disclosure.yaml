id: g.disclosure
label: {ru: "Раскрытие информации", en: "Disclosure"}
clause: table 9
weight: $disclosure-weight
questions:
  g.disclosure.sustainability-reports:
    type: choice
    effort: slow-outcome
    label: {ru: "Отчёты об устойчивом развитии", en: "Sustainability reports"}
    help:
      ru: "Учитывайте отчёты, опубликованные за последние три года. Если отчёты выходили нерегулярно и последний к тому же устарел, выберите «Выходят нерегулярно» (NKR-10)."
      en: "Count the reports published in the last three years. If they were irregular and the latest is also stale, choose “Irregular” (NKR-10)."
    options:
      yearly:
        label: {ru: "Выходят каждый год", en: "Published every year"}
      stale:
        label: {ru: "Выходили, но последний устарел", en: "Published, but the latest is stale"}
        help:
          ru: "Отчёты выходили ежегодно, не меньше двух раз, но последнему уже больше 15 месяцев."
          en: "There were two or more, a year apart, but the latest is over 15 months old."
      irregular:
        label: {ru: "Выходят нерегулярно или реже раза в год", en: "Irregular, or less than yearly"}
      none:
        label: {ru: "Не выходят", en: "Not published"}
  g.disclosure.investor-relations:
    type: choice
    effort: slow-outcome
    label:
      ru: "Опыт взаимодействия с инвесторами и СМИ"
      en: "Experience with investors and the media"
    former-labels: ["Опыт общения с инвесторами и СМИ"]
    help:
      ru: "Давно ли и постоянно ли компания работает с инвесторами, рейтинговыми агентствами и журналистами."
      en: "How long and how regularly the company has dealt with investors, rating agencies and journalists."
    options:
      long:
        label: {ru: "Многолетний", en: "Long"}
      limited:
        label: {ru: "Небольшой", en: "Limited"}
      none:
        label: {ru: "Постоянного общения нет", en: "No regular dealings"}
  g.disclosure.ifrs:
    type: choice
    effort: slow-outcome
    label: {ru: "Отчётность по МСФО", en: "IFRS statements"}
    help:
      ru: "Составляет ли и публикует ли компания финансовую отчётность по международным стандартам."
      en: "Whether the company prepares and publishes financial statements to international standards."
    options:
      three-years:
        label: {ru: "Публикуется все три последних года", en: "Published for all of the last three years"}
      recent:
        label: {ru: "Публикуется последние год или два", en: "Published for the last year or two"}
      lapsed:
        label: {ru: "Публиковалась, но не за последние два года", en: "Once published, but not for the last two years"}
      unpublished:
        label: {ru: "Составляется, но не публикуется", en: "Prepared, but not published"}
      none:
        label: {ru: "Не составляется", en: "Not prepared"}
  g.disclosure.strategy:
    type: choice
    effort: decision
    label: {ru: "Раскрытие стратегии", en: "Disclosure of strategy"}
    help:
      ru: "Что компания публично сообщает о своей стратегии и о месте устойчивого развития в ней."
      en: "What the company says in public about its strategy and the place of sustainability in it."
    options:
      extensive:
        label: {ru: "Подробное", en: "Extensive"}
        help:
          ru: "Публикуется много сведений сверх отчётности, включая стратегию и её ESG-часть."
          en: "Much is published beyond the accounts, including the strategy and its sustainability part."
      undetailed:
        label: {ru: "Мало сведений об устойчивом развитии", en: "Thin on sustainability"}
        help:
          ru: "Стратегия раскрыта, но устойчивое развитие описано в ней скупо."
          en: "The strategy is public, but says little about sustainability."
      none:
        label: {ru: "Стратегия не раскрывается", en: "Not disclosed"}
  g.disclosure.accounts-sufficient:
    type: yes-no
    effort: decision
    label: {ru: "По отчётности можно судить о финансовом положении", en: "Published accounts show the financial position"}
    help:
      ru: "Нет, если в открытой отчётности не хватает существенных сведений: например, крупные сделки со связанными сторонами совершаются регулярно, а подробностей о них нет."
      en: "No if the published accounts leave out something important: say, large related-party deals are frequent but not described."
ladder:
  start: 5
  caps:
    - {when: {g.disclosure.sustainability-reports: stale}, cap: 4}
    - {when: {g.disclosure.sustainability-reports: irregular}, cap: 3, rulings: [NKR-10]}
    - {when: {g.disclosure.sustainability-reports: none}, cap: 3}
    - {when: {g.disclosure.investor-relations: limited}, cap: 4}
    - {when: {g.disclosure.investor-relations: none}, cap: 2}
    - {when: {g.disclosure.ifrs: recent}, cap: 4, rulings: [NKR-9]}
    - {when: {g.disclosure.ifrs: lapsed}, cap: 4}
    - {when: {g.disclosure.ifrs: unpublished}, cap: 3}
    - {when: {g.disclosure.ifrs: none}, cap: 3}
    - {when: {g.disclosure.strategy: undetailed}, cap: 4}
    - {when: {g.disclosure.strategy: none}, cap: 3}
    - {require: g.disclosure.accounts-sufficient, cap: 2}
    - when:
        g.disclosure.sustainability-reports: none
        g.disclosure.investor-relations: none
        g.disclosure.ifrs: none
        g.disclosure.strategy: none
      cap: 1
