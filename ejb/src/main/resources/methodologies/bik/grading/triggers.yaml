id: triggers
label: {ru: "Тяжёлые события", en: "Grave events"}
clause: {ru: "разд. «Рейтинговая шкала»", en: "section on the rating scale"}
questions:
  trigger:
    type: choice
    label: {ru: "Тяжёлое событие", en: "Grave event"}
    help:
      ru: "Указанное здесь событие в год оценки или в два предыдущих календарных года даёт C.esg при любом балле; более давнее ни на что не влияет. По методологии агентство вправе, но не обязано так поступить. Если комитет сохраняет уровень по баллу, не указывайте событие здесь, а запишите отступление от методологии и назовите событие в нём (BIK-19)."
      en: "An event entered here, in the year of the assessment or the two calendar years before it, gives C.esg whatever the score; an older one changes nothing. The methodology gives the agency the right to do so, not the duty. If the committee keeps the scored grade, leave the event out, and record a deviation that names it (BIK-19)."
    optional: true
    default: none
    reason: true
    options:
      none:
        label: {ru: "Не было", en: None}
        help:
          ru: "Таких событий не было, либо комитет решил не снижать из-за них рейтинг."
          en: "No such event took place, or the committee chose not to lower the rating for it."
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
          ru: "Конфликт между лицами, управляющими объектом, привёл к митингам, забастовкам или беспорядкам среди сотрудников или жителей."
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
          ru: "Из-за действий руководства деятельность полностью остановилась больше чем на 30 календарных дней."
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
    label:
      ru: "После тяжёлого события приняты достаточные меры"
      en: "Enough has been done after the grave event"
    former-labels: ["Последствия тяжёлого события устранены", "The grave event has been remedied"]
    help:
      ru: "Да, если сделано достаточно, чтобы смягчить последствия и не допустить повторения. Тогда вместо C.esg присваивается CC.esg."
      en: "Yes if enough has been done to lessen the effects and prevent a repeat. The grade is then CC.esg in place of C.esg."
    optional: true
    ignored-when: {trigger: none}
rulings: [BIK-19]
