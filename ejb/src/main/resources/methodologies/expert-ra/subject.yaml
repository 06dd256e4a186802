- id: scope
  label: {ru: "Применимость методологии", en: "Scope of the methodology"}
  clause: §I.1.1
  questions:
    harmful-products:
      type: yes-no
      optional: true
      label:
        ru: "Производит товары или услуги, критически вредные для общества"
        en: "Makes goods or services that critically harm society"
      former-labels: ["Производит табак, оружие или вещества, вызывающие зависимость", "Makes tobacco, weapons or addictive substances"]
      help:
        ru: "Да, если это один из значимых видов деятельности. Примеры, а не полный перечень: табак, оружие, алкоголь и другие вещества, вызывающие зависимость (кроме медицинских). Услуги тоже считаются. Такие компании не оцениваются."
        en: "Yes if this is a significant line of business. Tobacco, weapons, alcohol and other addictive substances (medical ones aside) are examples, not a full list. Services count too. Such companies are not rated."
  checks:
    - when: harmful-products
      id: harmful-products
      code: not-rated
      refuse:
        ru: "Указано, что компания производит товары или услуги, критически вредные для общества, например табак или оружие. Методология применима только к компаниям, для которых это не значимый вид деятельности."
        en: "The company is said to make goods or services that critically harm society, such as tobacco or weapons. The methodology covers only companies for which this is not a significant business."
