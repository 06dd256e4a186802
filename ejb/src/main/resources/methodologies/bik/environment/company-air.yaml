id: e.air
profiles: [industrial, non-polluting]
label: {ru: "Воздействие на воздух", en: "Impact on the air"}
clause: "table 3.1"
weight: {by-profile: {industrial: 4, non-polluting: 1}}
questions:
  e.air.level:
    type: choice
    effort: investment
    label: {ru: "Уровень воздействия на воздух", en: "Level of impact on the air"}
    help:
      ru: "Оцените выбросы от основной деятельности. Два верхних уровня не даются за малое воздействие в тяжёлых отраслях: машиностроении, металлургии, нефтегазовой и химической, производстве и распределении электроэнергии (кроме ветровой, солнечной и гидро-), газа и горячей воды. Средние по отрасли агентство берёт из своей инструкции, которой у нас нет: укажите в обосновании, с чем сравнивали (BIK-18)."
      en: "Judge the emissions from operations. A small impact does not earn the top two levels in heavy industries: engineering, metals, oil and gas, chemicals, and the supply of power (other than wind, solar and hydro), gas and hot water. The agency takes industry averages from an instruction of its own, which we lack: say in the reason what you compared with (BIK-18)."
    options:
      leading:
        label: {ru: "Воздействия практически нет", en: "Next to no impact"}
        help:
          ru: "Достигнута углеродная нейтральность, либо выбросов нет, либо они несущественны: ничего не сжигается, нет химических удобрений, пестицидов и авиаперевозок грузов, отрасль не тяжёлая, применяются наилучшие доступные технологии."
          en: "The company is carbon neutral, or emits nothing, or emits very little: no combustion, chemical fertilisers, pesticides or air freight, no heavy industry, and the best available techniques at work."
      strong:
        label: {ru: "Воздействие невелико", en: "Small impact"}
        help:
          ru: "Компания идёт к углеродной нейтральности, заметно воздуху не вредит, не относится к тяжёлым отраслям и применяет наилучшие доступные технологии."
          en: "The company is working towards carbon neutrality, does no significant harm to the air, is outside the heavy industries and uses the best available techniques."
      normal:
        label: {ru: "Более чем вдвое ниже среднего по отрасли", en: "Under half the industry average"}
        help:
          ru: "Вред воздуху значителен, но более чем вдвое меньше среднего по отрасли; применяются наилучшие доступные технологии."
          en: "The harm to the air is significant but under half the industry average, and the best available techniques are at work."
      poor:
        label: {ru: "Ниже среднего по отрасли", en: "Below the industry average"}
        help:
          ru: "Вред воздуху значителен и меньше среднего по отрасли, но либо не более чем вдвое, либо без наилучших доступных технологий."
          en: "The harm to the air is significant and below the industry average, but either not under half of it or without the best available techniques."
      weak:
        label: {ru: "Не ниже среднего по отрасли", en: "At or above the industry average"}
        help:
          ru: "Вред воздуху значителен, и компания не лучше своей отрасли в среднем."
          en: "The harm to the air is significant, and the company does no better than its industry on average."
  e.air.weight-multiplier:
    type: number
    profiles: [industrial]
    label: {ru: "Множитель веса: воздух", en: "Weight multiplier: air"}
    help: $multiplier-help
    range: "1..2"
    optional: true
    default: 1
    changeable: false
choice: {of: e.air.level, values: $level-values}
checks:
  - {when: {e.air.level: [normal, poor, weak]}, rulings: [BIK-18]}
