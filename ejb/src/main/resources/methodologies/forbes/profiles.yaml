manufacturing:
  label: {ru: "Обрабатывающая промышленность", en: "Manufacturing"}
  help: {ru: "Любая производственная компания, кроме добывающей: в том числе энергетика, строительство и сельское хозяйство (FOR-14).", en: "Any production company but a miner: power, building and farming belong here too (FOR-14)."}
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
  help: {ru: "Любая другая компания, которая ничего не производит и не добывает.", en: "Any other company that neither produces nor extracts."}
  entities: [company]
