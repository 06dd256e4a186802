id: g.risk
label: {ru: "Управление рисками", en: "Risk management"}
clause: table 7
weight: $risk-weight
questions:
  g.risk.system:
    type: choice
    effort: investment
    label: {ru: "Система управления ESG-рисками", en: "System for managing ESG risks"}
    help:
      ru: "Как компания оценивает и отслеживает риски устойчивого развития, прежде всего операционные."
      en: "How the company assesses and monitors sustainability risks, above all operational ones."
    options:
      operating:
        label: {ru: "Работает", en: "Operating"}
        help:
          ru: "Методики оценки есть, риски оцениваются и отслеживаются."
          en: "Assessment methods exist, and risks are assessed and monitored."
      forming:
        label: {ru: "Создаётся", en: "Being set up"}
        help:
          ru: "Подробные методики готовы, но сама система ещё не введена в действие."
          en: "Detailed methods are ready, but the system is not yet running."
      undetailed:
        label: {ru: "Методики слишком общие", en: "Methods are too general"}
        help:
          ru: "Методикам не хватает подробности, или они не приспособлены к бизнесу компании."
          en: "The methods lack detail, or are not fitted to the company's business."
      none:
        label: {ru: "Отсутствует", en: "None"}
        help:
          ru: "Системы нет, и её не внедряют."
          en: "There is no system, and none is being introduced."
  g.risk.continuity:
    type: choice
    effort: decision
    label: {ru: "Планы непрерывности деятельности", en: "Business continuity plans"}
    help:
      ru: "Планы, по которым компания действует и продолжает работу при авариях, технологических и других операционных сбоях."
      en: "Plans for responding and carrying on after accidents, technical failures and other operational events."
    options:
      detailed:
        label: {ru: "Подробные", en: "Detailed"}
      undetailed:
        label: {ru: "Есть, но слишком общие", en: "In place, but too general"}
      none:
        label: {ru: "Планов нет", en: "No plans"}
  g.risk.modern-technology:
    type: yes-no
    effort: investment
    label: {ru: "Современные технологии и автоматизация", en: "Modern technology and automation"}
    help:
      ru: "Да, если технологии и автоматизированные системы не устарели, в том числе по части защиты информации."
      en: "Yes if technology and automated systems are up to date, information security included."
  g.risk.board-review:
    type: choice
    effort: decision
    label: {ru: "Рассмотрение отчётов об ESG-рисках руководством", en: "Review of ESG risk reports by the leadership"}
    help:
      ru: "Как часто такие отчёты обсуждает совет директоров, наблюдательный совет или высшее руководство."
      en: "How often the board of directors, the supervisory board or top management discusses such reports."
    options:
      yearly:
        label: {ru: "Ежегодно или чаще", en: "Yearly or more often"}
      rarely:
        label: {ru: "Реже раза в год или без графика", en: "Less than yearly, or with no schedule"}
      never:
        label: {ru: "Не рассматриваются", en: "Never"}
  g.risk.staff-adequate:
    type: yes-no
    effort: investment
    label: {ru: "Достаточный штат риск-менеджеров", en: "Adequate risk management staff"}
    help:
      ru: "Да, если специалистов по рискам хватает, а их подготовка отвечает размеру и характеру бизнеса."
      en: "Yes if there are enough risk specialists, with skills that match the size and nature of the business."
  g.risk.insurance:
    type: adjustment
    range: "-1..1"
    step: 0.25
    unit: $points
    label: {ru: "Страхование ESG-рисков", en: "Insurance of ESG risks"}
    help:
      ru: "Оценка повышается, если выполнены все условия: главные операционные ESG-риски застрахованы, покрытие — от 80% возможных потерь, крупных происшествий не было три года. Оценка снижается, если выполнены все условия: за три года крупное происшествие было, страховка возместила меньше 80% потерь, а управление рисками после этого не было существенно улучшено."
      en: "Credit if all of these hold: every key operational ESG risk is insured, cover is at least 80% of possible losses, and there has been no major event for three years. A deduction if all of these hold: there was a major event in the last three years, insurance paid under 80% of the losses, and risk management has not been overhauled since."
  g.risk.track-record:
    type: adjustment
    range: "-3..1"
    step: 0.25
    unit: $points
    label: {ru: "История реализации рисков", en: "Track record of risk events"}
    help:
      ru: "Оценка снижается, если крупные происшествия повторялись или по другим признакам видно, что управление рисками работает плохо. Оценка повышается, если при крупном масштабе бизнеса и многолетнем учёте происшествия редки."
      en: "A deduction for repeated major events or other signs that risk management works badly. Credit if events are rare although the business is large and has long kept records."
ladder:
  start: 5
  caps:
    - {when: {g.risk.system: forming}, cap: 4}
    - {when: {g.risk.system: undetailed}, cap: 3}
    - {when: {g.risk.system: none}, cap: 2}
    - {when: {g.risk.continuity: undetailed}, cap: 4}
    - {when: {g.risk.continuity: none}, cap: 2}
    - {require: g.risk.modern-technology, cap: 3, rulings: [NKR-6]}
    - {when: {g.risk.board-review: rarely}, cap: 4}
    - {when: {g.risk.board-review: never}, cap: 3}
    - {require: g.risk.staff-adequate, cap: 2}
    - {when: {g.risk.system: none, g.risk.continuity: none, g.risk.staff-adequate: false}, cap: 1}
adjustments: {within: "1..5", sum-within: $sub-factor-adjustment-sum, rulings: [NKR-2]}
checks:
  - {when: g.risk.modern-technology, rulings: [NKR-6]}
  - when: {g.risk.system: none, g.risk.board-review: yearly}
    id: g.risk.board-review
    warn:
      ru: "Руководство ежегодно рассматривает отчёты об ESG-рисках, хотя системы их оценки нет. Проверьте оба ответа."
      en: "The leadership reviews ESG risk reports every year, yet there is no system that assesses those risks. Check both answers."
