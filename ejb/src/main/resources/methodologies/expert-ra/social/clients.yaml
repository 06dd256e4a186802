id: s.clients
label: {ru: "Отношения с клиентами", en: "Client relations"}
clause: §2.6
weight: 2
questions:
  s.clients.applies:
    type: yes-no
    changeable: false
    label: {ru: "Бизнес требует постоянной работы с клиентами", en: "Business needs constant contact with clients"}
    help:
      ru: "Прежде всего с розничными. Если нет, фактор не оценивается, а его вес делят остальные факторы раздела."
      en: "Retail clients above all. If not, the factor is left out and the section's other factors share its weight."
  s.clients.support:
    type: choice
    effort: investment
    label: {ru: "Поддержка клиентов", en: "Client support"}
    help: {ru: "Когда и как клиент может обратиться за помощью.", en: "When and how a client can get help."}
    options:
      none: {label: {ru: "Службы поддержки нет", en: "No support service"}}
      office-hours: {label: {ru: "В установленные часы, по телефону или почте", en: "At set hours, by phone or email"}}
      round-the-clock: {label: {ru: "Круглосуточно, по телефону или в мессенджерах", en: "Round the clock, by phone or messenger"}}
  s.clients.monitoring:
    type: choice
    effort: decision
    label: {ru: "Измерение удовлетворённости клиентов", en: "Measuring client satisfaction"}
    help: {ru: "Как часто компания выясняет, довольны ли клиенты.", en: "How often the company finds out whether clients are content."}
    options:
      rare: {label: {ru: "Реже раза в год или никогда", en: "Less than yearly, or never"}}
      periodic: {label: {ru: "Периодически, не реже раза в год", en: "Periodically, at least yearly"}}
      continuous: {label: {ru: "Непрерывно", en: "Continuously"}}
  s.clients.data-security:
    type: choice
    effort: investment
    label: {ru: "Защита данных клиентов", en: "Protection of client data"}
    help:
      ru: "Учитываются и средства защиты, и известные утечки. Любая утечка за последние 24 месяца означает ответ «Была утечка» (ERA-12)."
      en: "Both the safeguards and any known leaks count. Any leak in the last 24 months means the answer “There has been a leak” (ERA-12)."
    options:
      leak:
        label: {ru: "Была утечка", en: "There has been a leak"}
        help:
          ru: "За последние два года были утечки данных клиентов из сети компании."
          en: "Client data has leaked from the company's network in the last two years."
      other:
        label: {ru: "Промежуточный случай", en: "In between"}
        help: {ru: "Об утечках неизвестно, но средств защиты недостаточно.", en: "No leak is known, but the safeguards fall short."}
      protected:
        label: {ru: "Данные защищены", en: "Data is protected"}
        help:
          ru: "Средства защиты отвечают характеру бизнеса, и за 24 месяца утечек не было."
          en: "The safeguards suit the business, and nothing has leaked for 24 months."
  s.clients.pay-linked:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Доход руководства зависит от оценок клиентов", en: "Top pay tied to client satisfaction"}
    help:
      ru: "Удовлетворённость клиентов входит в расчёт вознаграждения высшего руководства."
      en: "Client satisfaction enters into the pay of top managers."
  s.clients.iso-9001:
    type: adjustment
    range: "= 0.5"
    label: {ru: "Сертификат ISO 9001", en: "ISO 9001 certificate"}
    help:
      ru: "ISO 9001:2015 или национальный аналог. Выдавший орган должен быть авторитетным, например аккредитованным государством или членом IAF."
      en: "ISO 9001:2015 or a national equivalent. The certifier must be reputable, for instance accredited by the state or by an IAF member."
ignored-when: {s.clients.applies: false}
mean:
  total: 100
  of:
    - id: s.clients.support
      label: {ru: "Поддержка", en: "Support"}
      clause: §2.6
      weight: 35
      choice: {of: s.clients.support, values: {none: -1, office-hours: 0, round-the-clock: 1}}
    - id: s.clients.monitoring
      label: {ru: "Обратная связь", en: "Feedback"}
      clause: §2.6
      weight: 30
      choice: {of: s.clients.monitoring, values: {rare: -1, periodic: 0, continuous: 1}}
    - id: s.clients.data-security
      label: {ru: "Защита данных", en: "Data protection"}
      clause: §2.6
      weight: 35
      choice: {of: s.clients.data-security, values: {leak: -1, other: 0, protected: 1}}
adjustments: $factor-range
checks:
  - {when: {s.clients.data-security: leak}, rulings: [ERA-12]}
