- id: scope
  label: {ru: "Применимость методологии", en: "Scope of the methodology"}
  clause: §I.1.1
  questions:
    harmful-products:
      type: yes-no
      optional: true
      label: {ru: "Производит табак, оружие или вещества, вызывающие зависимость", en: "Makes tobacco, weapons or addictive substances"}
      help:
        ru: "Да, если это заметная часть бизнеса. Алкоголь сюда входит, медицинская продукция — нет. Такие компании не оцениваются."
        en: "Yes if this is a significant part of the business. Alcohol counts; medical products do not. Such companies are not rated."
  checks:
    - when: harmful-products
      id: harmful-products
      code: not-rated
      refuse:
        ru: "Указано, что компания производит табак, оружие или вещества, вызывающие зависимость. Методология применима только к компаниям, для которых это не значимый вид деятельности."
        en: "The company is said to make tobacco, weapons or addictive substances. The methodology covers only companies for which this is not a significant business."
