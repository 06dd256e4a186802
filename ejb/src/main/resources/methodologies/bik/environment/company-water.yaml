id: e.water
profiles: [industrial, non-polluting]
label: {ru: "Воздействие на воду", en: "Impact on water"}
clause: "table 3.2"
weight: {by-profile: {industrial: 4, non-polluting: 1}}
questions:
  e.water.level:
    type: choice
    effort: investment
    label: {ru: "Уровень воздействия на воду", en: "Level of impact on water"}
    help:
      ru: "Оцените сбросы и забор воды. Тяжёлые отрасли здесь — машиностроение, металлургия, нефтегазовая и химическая, производство и распределение электроэнергии (кроме ветровой, солнечной и гидро-), газа и горячей воды. Средние по отрасли агентство берёт из своей инструкции, которой у нас нет: укажите в обосновании, с чем сравнивали (BIK-18)."
      en: "Judge discharges and water intake. The heavy industries here are engineering, metals, oil and gas, chemicals, and the supply of power (other than wind, solar and hydro), gas and hot water. The agency takes industry averages from an instruction of its own, which we lack: say in the reason what you compared with (BIK-18)."
    options:
      leading:
        label: {ru: "Воздействия практически нет", en: "Next to no impact"}
        help:
          ru: "Нет ни сбросов, ни забора воды, либо влияние несущественно: вода возвращается почти в исходном состоянии, отрасль не тяжёлая, применяются наилучшие доступные технологии, например замкнутый водооборот."
          en: "No discharges and no intake, or a negligible effect: water goes back almost as it came, the industry is not a heavy one, and the best available techniques, such as a closed water loop, are at work."
      strong:
        label: {ru: "Воздействие невелико", en: "Small impact"}
        help:
          ru: "Заметного вреда водной среде нет, отрасль не тяжёлая, применяются наилучшие доступные технологии, например замкнутый водооборот."
          en: "No significant harm to water, no heavy industry, and the best available techniques, such as a closed water loop, are in use."
      normal:
        label: {ru: "Более чем вдвое ниже среднего по отрасли", en: "Under half the industry average"}
        help:
          ru: "Вред водной среде значителен, но более чем вдвое меньше среднего по отрасли; применяются наилучшие доступные технологии, например замкнутый водооборот."
          en: "The harm to water is significant but under half the industry average, and the best available techniques are at work, such as a closed water loop."
      poor:
        label: {ru: "Ниже среднего по отрасли", en: "Below the industry average"}
        help:
          ru: "Вред водной среде значителен и меньше среднего по отрасли, но либо не более чем вдвое, либо без наилучших доступных технологий."
          en: "The harm to water is significant and below the industry average, but either not under half of it or without the best available techniques."
      weak:
        label: {ru: "Не ниже среднего по отрасли", en: "At or above the industry average"}
        help:
          ru: "Вред водной среде значителен, и компания не лучше своей отрасли в среднем."
          en: "The harm to water is significant, and the company does no better than its industry on average."
  e.water.weight-multiplier:
    type: number
    profiles: [industrial]
    label: {ru: "Множитель веса: вода", en: "Weight multiplier: water"}
    help: $multiplier-help
    range: "1..2"
    optional: true
    default: 1
    changeable: false
choice: {of: e.water.level, values: $level-values}
checks:
  - {when: {e.water.level: [normal, poor, weak]}, rulings: [BIK-18]}
