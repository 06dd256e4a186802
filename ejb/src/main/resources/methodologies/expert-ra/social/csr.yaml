id: s.csr
label: {ru: "Политика социальной ответственности", en: "Social responsibility policy"}
clause: §2.1
weight: 4
questions:
  s.csr.level:
    type: choice
    effort: decision
    label: {ru: "Качество политики КСО", en: "Quality of the CSR policy"}
    help:
      ru: "Оцените документы о корпоративной социальной ответственности, прежде всего перед работниками и клиентами."
      en: "Judge the documents on corporate social responsibility, above all towards staff and clients."
    options:
      none:
        label: {ru: "Политики нет", en: "No policy"}
        help: {ru: "Социальные обязательства нигде не закреплены.", en: "No document sets out social commitments."}
      formal:
        label: {ru: "Формальная или неполная", en: "A formality, or incomplete"}
        help:
          ru: "Политика есть, но оторвана от практики, расплывчата или не опубликована."
          en: "A policy exists, but is remote from practice, vague or unpublished."
      clear-public:
        label: {ru: "Ясная и публичная", en: "Clear and public"}
        help:
          ru: "Политика конкретна, подходит бизнесу и открыта для всех."
          en: "The policy is specific, fits the business and is open to all."
  s.csr.breaches:
    type: adjustment
    range: "-1..0"
    label: {ru: "Отступления от политики КСО", en: "Breaches of the CSR policy"}
    help:
      ru: "Известны случаи, когда компания нарушала свои социальные обязательства."
      en: "The company is known to have broken its own social commitments."
  s.csr.counterparties:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Социальный отбор контрагентов", en: "Social screening of counterparties"}
    help:
      ru: "Поставщики и партнёры выбираются с учётом политики КСО."
      en: "Suppliers and partners are chosen in line with the CSR policy."
  s.csr.board-oversight:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Контроль КСО высшим руководством", en: "Top-level oversight of CSR"}
    help:
      ru: "За политикой следят правление, совет директоров или его комитет, например по этике."
      en: "The management board, the board of directors or one of its committees, such as on ethics, watches over the policy."
  s.csr.social-portfolio:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Социальные бумаги в портфеле", en: "Social securities in the portfolio"}
    help:
      ru: "Заметная часть вложений приходится на эмитентов, ведущих социальные проекты."
      en: "A sizeable part of investments is in issuers that run social projects."
  s.csr.diversity:
    type: adjustment
    range: "0..1"
    label: {ru: "Работа над разнообразием персонала", en: "Work on staff diversity"}
    help:
      ru: "Компания стремится к гендерному и этническому балансу и помогает трудоустроиться тем, кто сталкивается с дискриминацией."
      en: "The company aims for gender and ethnic balance, and acts to hire people who face discrimination."
choice: {of: s.csr.level, values: {none: -1, formal: 0, clear-public: 1}}
adjustments: $factor-range
