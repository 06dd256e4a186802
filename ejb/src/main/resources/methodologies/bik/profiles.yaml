industrial:
  label: {ru: "Промышленная компания", en: "Industrial company"}
  help:
    ru: "Нефинансовая компания, которая сама загрязняет окружающую среду или влияет на климат."
    en: "A non-financial company that itself pollutes the environment or affects the climate."
  entities: [company]
non-polluting:
  label: {ru: "Компания без прямого загрязнения", en: "Non-polluting company"}
  help:
    ru: "Нефинансовая компания, которая расходует материальные ресурсы, но напрямую природу не загрязняет."
    en: "A non-financial company that uses material resources but does not pollute directly."
  entities: [company]
office:
  label: {ru: "Офисная компания", en: "Office company"}
  help:
    ru: "Нефинансовая компания, которая не загрязняет природу и не расходует материальных ресурсов, кроме нужных для работы офиса."
    en: "A non-financial company that does not pollute and uses no material resources beyond what an office needs."
  entities: [company]
financial:
  label: {ru: "Финансовая компания", en: "Financial company"}
  help:
    ru: "Банк, страховщик или другая организация, которая кредитует и инвестирует."
    en: "A bank, an insurer or another body that lends and invests."
  entities: [company]
city:
  label: {ru: "Город", en: City}
  help: {ru: "Город, в котором больше 5000 жителей.", en: "A city of more than 5,000 people."}
  entities: [city]
region:
  label: {ru: "Регион", en: Region}
  help:
    ru: "Часть страны, страна или группа стран, где больше 10 000 жителей."
    en: "A part of a country, a country or a group of countries with more than 10,000 people."
  entities: [region]
