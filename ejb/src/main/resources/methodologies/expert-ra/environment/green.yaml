id: e.green
label: {ru: "«Зелёное» кредитование", en: "Green lending"}
clause: §1.8
profiles: [bank]
weight: 2
questions:
  e.green.corporate-loans-pct:
    type: number
    range: "0..100"
    plausible: "0..100"
    unit: $per-cent
    changeable: false
    label: {ru: "Доля корпоративных кредитов в активах", en: "Corporate loans as a share of assets"}
    help:
      ru: "Кредиты юридическим лицам к активам банка. Доля «зелёных» кредитов и её рост оцениваются, только если здесь больше 20%."
      en: "Loans to legal entities over the bank's assets. The green share and its growth are assessed only if this is above 20%."
  e.green.rules:
    type: choice
    effort: decision
    options: $green-options
    label: {ru: "Правила отбора «зелёных» проектов", en: "Rules for choosing green projects"}
    help:
      ru: "Банк следует прозрачным правилам с измеримыми критериями пользы для климата, биоразнообразия и экономии ресурсов и энергии."
      en: "The bank follows transparent rules with measurable tests of benefit to the climate, biodiversity and the saving of resources and energy."
  e.green.monitoring:
    type: choice
    effort: decision
    options: $green-options
    label: {ru: "Экологический мониторинг профинансированных проектов", en: "Environmental monitoring of financed projects"}
    help:
      ru: "Банк регулярно проверяет, как проекты заёмщиков сказываются на природе."
      en: "The bank regularly checks how its borrowers' projects affect nature."
  e.green.bonds:
    type: choice
    effort: investment
    options: $green-options
    label: {ru: "Выпуск «зелёных» облигаций", en: "Green bonds issued"}
    help: {ru: "Банк уже размещал такие облигации.", en: "The bank has placed such bonds before."}
  e.green.share-over-10:
    type: choice
    effort: slow-outcome
    options: $green-options
    ignored-when: {e.green.corporate-loans-pct: "<= 20"}
    label: {ru: "«Зелёных» кредитов больше 10%", en: "Green loans above 10%"}
    help:
      ru: "Весь последний год на «зелёные» проекты приходилось больше десятой части корпоративного портфеля."
      en: "Green projects made up over a tenth of the corporate loan book throughout the last year."
  e.green.share-growing:
    type: choice
    effort: slow-outcome
    options: $green-options
    ignored-when: {e.green.corporate-loans-pct: "<= 20"}
    label: {ru: "Доля «зелёных» кредитов растёт", en: "Green share of loans is growing"}
    help:
      ru: "Их доля в корпоративном портфеле устойчиво растёт два года либо уже больше 20%."
      en: "Their share of the corporate loan book has risen steadily for two years, or is already above 20%."
plan:
  items: {e.green.rules: 2, e.green.monitoring: 1, e.green.bonds: 0.5, e.green.share-over-10: 1, e.green.share-growing: 1}
  credit: $credit
  from: 0.4
  to: 0.8
  gives: "-1..1"
rulings: [ERA-3]
