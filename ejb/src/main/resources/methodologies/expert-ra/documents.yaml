# §II.
- id: questionnaire
  label:
    ru: "Заполненная анкета"
    en: "The completed questionnaire"
- id: charter
  label:
    ru: "Действующий устав"
    en: "The current charter"
- id: non-financial-reports
  label:
    ru: "Нефинансовая отчётность за три года (GRI или другой стандарт)"
    en: "Three years of non-financial reports (GRI or another standard)"
- id: environmental-policy
  label:
    ru: "Политика в области экологии, качества и охраны труда"
    en: "The policy on the environment, quality and safety at work"
- id: social-policy
  label:
    ru: "Политика социальной ответственности"
    en: "The social responsibility policy"
- id: codes
  label:
    ru: "Кодексы корпоративного управления и деловой этики"
    en: "The codes of corporate governance and of ethics"
- id: governing-bodies
  label:
    ru: "Положения о совете директоров, его комитетах, правлении, корпоративном секретаре и внутреннем контроле"
    en: "The rules of the board, its committees, the management board, the corporate secretary and internal control"
- id: independence
  label:
    ru: "Обоснование независимости директоров"
    en: "The grounds on which directors count as independent"
- id: remuneration
  label:
    ru: "Положения о вознаграждении совета директоров и правления"
    en: "The rules on the pay of directors and of the management board"
- id: risk
  label:
    ru: "Положение о подразделении по рискам и регламенты контроля ключевых рисков"
    en: "The terms of the risk unit, and the procedures for key risks"
- id: meeting-papers
  label:
    ru: "Материалы к последнему годовому собранию собственников"
    en: "The papers for the owners' last annual meeting"
- id: organisation
  label:
    ru: "Схема организационной структуры"
    en: "The organisation chart"
- id: ownership
  label:
    ru: "Структура собственности с контролирующими лицами"
    en: "The ownership structure, with those in control"
- id: strategy
  label:
    ru: "Стратегия и бизнес-планы на текущий и следующий годы"
    en: "The strategy, and the business plans for this year and the next"
- id: dividends
  label:
    ru: "Дивидендная политика"
    en: "The dividend policy"
- id: annual-reports
  label:
    ru: "Годовые отчёты за три года"
    en: "Three years of annual reports"
- id: accounts
  label:
    ru: "Аудированная годовая отчётность за три года с заключениями и примечаниями"
    en: "Three years of audited annual accounts, with opinions and notes"
- id: issuer-reports
  label:
    ru: "Ежеквартальные отчёты и эмиссионные документы за два года"
    en: "Two years of quarterly reports and of documents on securities issued"
