manufacturing:
  label: {ru: "Обрабатывающая промышленность", en: "Manufacturing"}
  help: {ru: "Промышленная компания, которая выпускает продукцию.", en: "An industrial company that makes goods."}
  entities: [company]
mining:
  label: {ru: "Добыча", en: "Mining"}
  help:
    ru: "Промышленная компания, которая добывает полезные ископаемые."
    en: "An industrial company that extracts minerals."
  entities: [company]
transport:
  label: {ru: "Транспорт и логистика", en: "Transport and logistics"}
  help:
    ru: "Перевозчик. Его показатели делятся на объём перевозок."
    en: "A carrier. Its figures are divided by what it carries."
  entities: [company]
financial:
  label: {ru: "Финансы", en: "Finance"}
  help: {ru: "Банк, страховщик или инвестиционная компания.", en: "A bank, an insurer or an investment company."}
  entities: [company]
services:
  label: {ru: "Торговля и услуги", en: "Trade and services"}
  help: {ru: "Любая другая непромышленная компания.", en: "Any other company that is not industrial."}
  entities: [company]
