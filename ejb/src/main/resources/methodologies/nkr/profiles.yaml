non-financial:
  label: {ru: "Нефинансовая компания", en: "Non-financial company"}
  help:
    ru: "Компания, которая не занимается кредитованием или инвестированием как основным делом: производство, добыча, торговля, транспорт, услуги."
    en: "A company whose business is not lending or investing: manufacturing, mining, trade, transport, services."
  entities: [company]
financial:
  label: {ru: "Финансово-кредитная компания", en: "Financial company"}
  help:
    ru: "Банк или иная компания, чей бизнес — выдавать кредиты или инвестировать."
    en: "A bank, or any other company in the business of lending or investing."
  entities: [company]
government:
  label: {ru: "Региональный или муниципальный орган власти", en: "Regional or municipal authority"}
  help:
    ru: "Власти субъекта Федерации, города или другого муниципального образования."
    en: "The government of a region, a city or another municipality."
  entities: [region, city]
