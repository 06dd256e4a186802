non-financial:
  label: {ru: "Нефинансовая компания", en: "Non-financial company"}
  help:
    ru: "Промышленность, добыча, сельское хозяйство, торговля, транспорт и нефинансовые услуги."
    en: "Manufacturing, mining, farming, trade, transport and non-financial services."
  entities: [company]
bank:
  label: {ru: "Банк", en: "Bank"}
  help:
    ru: "Коммерческий банк. Дополнительно оценивается кредитование «зелёных» проектов."
    en: "A commercial bank. Its lending to green projects is assessed as well."
  entities: [company]
other-financial:
  label: {ru: "Небанковская финансовая компания", en: "Non-bank financial company"}
  help:
    ru: "Страховщик, лизинговая или управляющая компания, пенсионный фонд, брокер."
    en: "An insurer, a leasing company, an asset manager, a pension fund or a broker."
  entities: [company]
