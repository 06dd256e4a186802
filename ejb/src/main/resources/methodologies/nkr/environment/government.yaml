id: E
profiles: [government]
label: $e-label
clause: table 11
weight: 30
questions:
  e.spending:
    type: choice
    effort: investment
    label:
      ru: "Достаточность природоохранных расходов бюджета"
      en: "What the environmental budget is enough for"
    former-labels: ["На что хватает природоохранных расходов бюджета"]
    help:
      ru: "Учитывайте только бюджетную статью «Охрана окружающей среды». Экологические расходы по другим статьям, из вышестоящих бюджетов и за счёт крупных компаний учитываются в корректировках."
      en: "Count only the budget line for environmental protection. Environmental spending under other lines, from higher budgets or by large local companies counts in the adjustments."
    options:
      emergencies-only:
        label: {ru: "Только на неотложные меры", en: "Emergencies only"}
        help:
          ru: "Средств хватает лишь на то, чтобы устранять самый срочный вред природе."
          en: "The money covers only the most urgent harm to the environment."
      steady-improvement:
        label: {ru: "На постоянное улучшение", en: "Steady improvement"}
        help:
          ru: "Средств хватает, чтобы из года в год уменьшать нагрузку на природу."
          en: "The money is enough to ease the pressure on the environment year after year."
      restoration:
        label: {ru: "На улучшение и восстановление природы", en: "Improvement and restoration"}
        help:
          ru: "Сверх постоянного улучшения оплачивается и восстановление нарушенных земель, вод и лесов."
          en: "Beyond steady improvement, it also pays to restore damaged land, water and woods."
  e.green-procurement:
    type: yes-no
    effort: decision
    label: {ru: "Экологические требования в бюджетных закупках", en: "Environmental requirements in public procurement"}
    help:
      ru: "Да, если в закупки, которые оплачивает собственный бюджет, включаются экологические условия."
      en: "Yes if purchases paid from the authority's own budget carry environmental conditions."
  e.heating:
    type: adjustment
    range: "0..0.5"
    step: 0.25
    unit: $points
    label: {ru: "Энергоэффективность теплоснабжения", en: "Energy efficiency of heating"}
    help:
      ru: "Оценка повышается за то, что котельные и тепловые сети стали тратить и терять меньше энергии. Источник финансирования не важен."
      en: "Credit for making boilers and heat networks use and lose less energy. Any source of funding counts."
  e.water-treatment:
    type: adjustment
    range: "0..0.5"
    step: 0.25
    unit: $points
    label: {ru: "Очистка сточных вод", en: "Wastewater treatment"}
    help:
      ru: "Оценка повышается за ввод очистных сооружений в системе канализации. Источник финансирования не важен."
      en: "Credit for adding treatment plants to the sewerage system. Any source of funding counts."
  e.clean-transport:
    type: adjustment
    range: "0..0.5"
    step: 0.25
    unit: $points
    label: {ru: "Экологичный транспорт", en: "Clean transport"}
    help:
      ru: "Оценка повышается за успехи в переходе на транспорт, который меньше загрязняет среду. Источник финансирования не важен."
      en: "Credit for progress towards transport that pollutes less. Any source of funding counts."
  e.waste-sorting:
    type: adjustment
    range: "0..0.5"
    step: 0.25
    unit: $points
    label: {ru: "Раздельный сбор и переработка отходов", en: "Waste sorting and recycling"}
    help:
      ru: "Оценка повышается за успехи в сортировке и переработке коммунальных отходов. Источник финансирования не важен."
      en: "Credit for progress in sorting and recycling household waste. Any source of funding counts."
  e.greening:
    type: adjustment
    range: "0..0.5"
    step: 0.25
    unit: $points
    label: {ru: "Уборка и озеленение территории", en: "Clean-ups and greening"}
    help:
      ru: "Оценка повышается за расчистку загрязнённых мест и новые зелёные насаждения. Источник финансирования не важен."
      en: "Credit for clearing polluted sites and planting greenery. Any source of funding counts."
  e.private-investment:
    type: adjustment
    range: "0..0.5"
    step: 0.25
    unit: $points
    label: {ru: "Частные инвестиции в экологические проекты", en: "Private investment in environmental projects"}
    help:
      ru: "Оценка повышается, если часть природоохранных затрат удаётся финансировать за счёт частных инвесторов."
      en: "Credit for bringing in private money to share environmental costs."
  e.emergency-failure:
    type: adjustment
    range: "-2..0"
    step: 0.25
    unit: $points
    label: {ru: "Запоздалая реакция на экологические ЧС", en: "Late response to environmental emergencies"}
    help:
      ru: "Оценка снижается, если власти не сумели вовремя принять меры, когда состояние окружающей среды резко ухудшилось."
      en: "A deduction if the authority failed to act in time when the state of the environment suddenly worsened."
  e.one-off-damage: $e-one-off-damage
  e.one-off-damage.date: $e-one-off-damage-date
matrix:
  rows: e.spending
  columns: [{e.green-procurement: false}, {e.green-procurement: true}]
  values:
    emergencies-only: [1, 1.5]
    steady-improvement: [1.5, 2]
    restoration: [2.5, 3]
adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}
checks:
  - $e-one-off-damage-check
  - {when: {e.one-off-damage: "< 0"}, rulings: [NKR-8]}
