- id: weights
  profiles: [non-financial]
  label: {ru: "Веса компонент", en: "Weights of the components"}
  clause: table 1
  questions:
    impact-category:
      type: choice
      label: {ru: "Категория ключевых объектов по воздействию на окружающую среду", en: "Environmental impact category of key facilities"}
      help:
        ru: "Категория, присвоенная основным активам по постановлению Правительства РФ № 2398 от 31.12.2020; она указана в свидетельстве о постановке объекта на учёт. Чем сильнее воздействие, тем больше вес E и меньше вес S: вместе они дают 80%."
        en: "The category of the main assets under Russian Government Decree 2398 of 31 December 2020, as shown on a facility's registration certificate. The heavier the impact, the more E weighs and the less S does: together they make 80%."
      ignored-when: {e.weight: answered}
      options:
        I: {label: {ru: "I — значительное воздействие", en: "I: significant impact"}}
        II: {label: {ru: "II — умеренное воздействие", en: "II: moderate impact"}}
        III: {label: {ru: "III — незначительное воздействие", en: "III: slight impact"}}
        IV: {label: {ru: "IV — минимальное воздействие", en: "IV: minimal impact"}}
        none: {label: {ru: "Категория не присвоена", en: "No category"}}
    e.weight:
      type: number
      optional: true
      range: "30..50"
      unit: {ru: "%", en: "%"}
      label: {ru: "Вес экологической компоненты, заданный аналитиком", en: "Environmental weight set by the analyst"}
      help:
        ru: "Заполните, если категория объектов плохо отражает масштаб воздействия компании. Это значение заменяет вес по категории; социальной компоненте достаётся остаток до 80%."
        en: "Give it if the facilities' category misstates the scale of the company's impact. It replaces the weight of the category, and the social component takes the rest of 80%."
