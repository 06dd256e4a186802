id: triggers
label: {ru: "Тяжёлые события", en: "Grave events"}
clause: {ru: "разд. «Рейтинговая шкала»", en: "section on the rating scale"}
questions:
  trigger:
    type: choice
    label: {ru: "Тяжёлое событие", en: "Grave event"}
    help:
      ru: "Событие в год оценки или в два предыдущих календарных года даёт рейтинг C.esg при любом балле. Более давнее ни на что не влияет."
      en: "An event in the year of the assessment or the two calendar years before it gives C.esg whatever the score. An older one changes nothing."
    optional: true
    default: none
    reason: true
    options:
      none:
        label: {ru: "Не было", en: None}
        help:
          ru: "Ни одно из перечисленных событий не произошло."
          en: "None of the listed events took place."
      environmental-damage:
        label: {ru: "Крупный ущерб природе", en: "Major environmental damage"}
        help:
          ru: "Действия или бездействие объекта либо подконтрольной организации нанесли, по оценке экспертов, крупный ущерб природе, даже если виновные ещё не установлены окончательно."
          en: "Acts or omissions of the subject or a body that it controls did what experts judge major damage to nature, even if blame is not yet settled."
      catastrophe:
        label: {ru: "Экологическая или социальная катастрофа", en: "Environmental or social catastrophe"}
        help:
          ru: "Действия или бездействие объекта либо подконтрольной организации привели к тому, что власти признали катастрофой, даже если виновные ещё не установлены окончательно."
          en: "Acts or omissions of the subject or a body that it controls led to what the authorities recognise as a catastrophe, even if blame is not yet settled."
      unrest:
        label: {ru: "Волнения из-за конфликта в руководстве", en: "Unrest from a leadership conflict"}
        help:
          ru: "Раздор между теми, кто управляет объектом, обернулся митингами, забастовками или беспорядками среди сотрудников или жителей."
          en: "A quarrel among those who run the subject led to rallies, strikes or riots among staff or residents."
      income-collapse:
        label:
          ru: "Обвал доходов из-за кризиса управления"
          en: "Income collapse from a management crisis"
        help:
          ru: "Кризис управления нарушил работу, и доходы сотрудников или жителей в долларах США за шесть месяцев упали в среднем больше чем на 20% к докризисным."
          en: "A management crisis disrupted operations, and incomes of staff or residents in US dollars fell by over 20% on average in six months, against the time before it."
      shutdown:
        label: {ru: "Остановка работы дольше 30 дней", en: "Shutdown of over 30 days"}
        help:
          ru: "Из-за действий руководства работа полностью встала больше чем на 30 календарных дней."
          en: "The acts of those in charge stopped all operations for over 30 calendar days."
  trigger.date:
    type: date
    label: {ru: "Дата тяжёлого события", en: "Date of the grave event"}
    help:
      ru: "Нужна, если событие указано. Не может быть позже даты оценки."
      en: "Needed when an event is given. It cannot be later than the date of the assessment."
    required: true
    ignored-when: {trigger: none}
  trigger.remedied:
    type: yes-no
    label: {ru: "Последствия тяжёлого события устранены", en: "The grave event has been remedied"}
    help:
      ru: "Да, если сделано достаточно, чтобы смягчить последствия и не допустить повторения. Тогда вместо C.esg присваивается CC.esg."
      en: "Yes if enough has been done to lessen the effects and prevent a repeat. The grade is then CC.esg in place of C.esg."
    optional: true
    ignored-when: {trigger: none}
