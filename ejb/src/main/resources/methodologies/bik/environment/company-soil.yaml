id: e.soil
profiles: [industrial, non-polluting]
label: {ru: "Воздействие на почву и природу", en: "Impact on soil and nature"}
clause: "table 3.3"
weight: {by-profile: {industrial: 4, non-polluting: 1}}
questions:
  e.soil.level:
    type: choice
    effort: investment
    label: {ru: "Уровень воздействия на почву и природу", en: "Level of impact on soil and nature"}
    help:
      ru: "Оцените влияние на землю, растения, животных и остальные природные ресурсы, кроме воздуха и воды. Ресурсные отрасли здесь — горная добыча, лесная промышленность и энергетика на ископаемом топливе, кроме природного газа. Средние по отрасли агентство берёт из своей инструкции, которой у нас нет: укажите в обосновании, с чем сравнивали (BIK-18)."
      en: "Judge the effect on land, plants, animals and other natural resources apart from air and water. The resource industries here are mining, forestry and power from fossil fuels other than natural gas. The agency takes industry averages from an instruction of its own, which we lack: say in the reason what you compared with (BIK-18)."
    options:
      leading:
        label: {ru: "Воздействия практически нет", en: "Next to no impact"}
        help:
          ru: "Земля и природные ресурсы не используются, либо влияние несущественно: биоразнообразие не страдает, отрасль не ресурсная, применяются наилучшие доступные технологии, например охрана и озеленение земель."
          en: "No land or natural resources are used, or the effect is negligible: biodiversity is unharmed, the industry is not a resource one, and the best available techniques, such as conserving and planting land, are at work."
      strong:
        label: {ru: "Воздействие невелико", en: "Small impact"}
        help:
          ru: "Заметного вреда почве и природе нет, отрасль не ресурсная, применяются наилучшие доступные технологии, например охрана и озеленение земель."
          en: "No significant harm to soil and nature, no resource industry, and the best available techniques, such as conserving and planting land, are in use."
      normal:
        label: {ru: "Более чем вдвое ниже среднего по отрасли", en: "Under half the industry average"}
        help:
          ru: "Вред почве и природе значителен, но более чем вдвое меньше среднего по отрасли; применяются наилучшие доступные технологии, например охрана и озеленение земель."
          en: "The harm to soil and nature is significant but under half the industry average, and the best available techniques are at work, such as conserving and planting land."
      poor:
        label: {ru: "Ниже среднего по отрасли", en: "Below the industry average"}
        help:
          ru: "Вред почве и природе значителен и меньше среднего по отрасли, но либо не более чем вдвое, либо без наилучших доступных технологий."
          en: "The harm to soil and nature is significant and below the industry average, but either not under half of it or without the best available techniques."
      weak:
        label: {ru: "Не ниже среднего по отрасли", en: "At or above the industry average"}
        help:
          ru: "Вред почве и природе значителен, и компания не лучше своей отрасли в среднем."
          en: "The harm to soil and nature is significant, and the company does no better than its industry on average."
  e.soil.weight-multiplier:
    type: number
    profiles: [industrial]
    label: {ru: "Множитель веса: почва и природа", en: "Weight multiplier: soil and nature"}
    help: $multiplier-help
    range: "1..2"
    optional: true
    default: 1
    changeable: false
choice: {of: e.soil.level, values: $level-values}
checks:
  - {when: {e.soil.level: [normal, poor, weak]}, rulings: [BIK-18]}
