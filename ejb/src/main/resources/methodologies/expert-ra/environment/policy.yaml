id: e.policy
label: {ru: "Экологическая политика", en: "Environmental policy"}
clause: §1.1
weight: {by-profile: {non-financial: 6, other: 1}}
questions:
  e.policy.level:
    type: choice
    effort: decision
    label: {ru: "Качество экологической политики", en: "Quality of the environmental policy"}
    help:
      ru: "Засчитывается отдельный документ или раздел другого, где сказано, как компания уменьшает вред природе."
      en: "A separate document, or part of another, that says how the company reduces its harm to nature."
    options:
      none:
        label: {ru: "Политики нет", en: "No policy"}
        help: {ru: "Подход к экологии не закреплён ни в одном документе.", en: "No document sets out an approach to the environment."}
      formal:
        label: {ru: "Формальная", en: "A formality"}
        help:
          ru: "Документ есть, но с реальной работой компании почти не связан."
          en: "A document exists but has little to do with the company's actual work."
      other:
        label: {ru: "Промежуточный случай", en: "In between"}
        help:
          ru: "Политика содержательна, но недостаточно подробна или действенна."
          en: "The policy has substance, but is short of detailed and effective."
      detailed:
        label: {ru: "Подробная и действенная", en: "Detailed and effective"}
        help:
          ru: "Политика детальна, и её исполнение приносит пользу природе."
          en: "The policy goes into detail, and carrying it out benefits nature."
      public-sdg:
        label: {ru: "Публичная, с учётом ЦУР ООН", en: "Public, built on the UN SDGs"}
        help:
          ru: "Ясная опубликованная политика опирается на подходящие бизнесу Цели устойчивого развития и сводит вред к достижимому минимуму."
          en: "A clear, published policy draws on the Sustainable Development Goals that fit the business, and keeps harm as low as it can be."
  e.policy.breaches:
    type: adjustment
    range: "-1..0"
    label: {ru: "Отступления от экологической политики", en: "Breaches of the environmental policy"}
    help:
      ru: "Компания нарушала собственные экологические правила. Чем меньше прошло времени и больше вред, тем больше вычет."
      en: "The company has broken its own environmental rules. Deduct more for recent and harmful cases."
  e.policy.disasters-ignored:
    type: adjustment
    range: "-1..0"
    label: {ru: "Политика не учитывает стихийные бедствия", en: "Policy ignores natural disasters"}
    help:
      ru: "Основным регионам работы грозят наводнения, землетрясения и подобные бедствия, а в политике они не учтены."
      en: "The main regions of operation face floods, earthquakes or the like, and the policy is silent on them."
  e.policy.counterparties:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Экологический отбор контрагентов", en: "Environmental screening of counterparties"}
    help:
      ru: "Поставщики и партнёры выбираются с учётом экологической политики компании."
      en: "Suppliers and partners are chosen in line with the company's environmental policy."
  e.policy.board-oversight:
    type: adjustment
    range: "0..0.5"
    label:
      ru: "Контроль экологической политики высшим руководством"
      en: "Top-level oversight of the environment"
    former-labels: ["Контроль экологии высшим руководством"]
    help:
      ru: "За исполнением политики следят сами члены правления или совета директоров."
      en: "Members of the management board or board of directors themselves watch over the policy."
  e.policy.green-portfolio:
    type: adjustment
    range: "0..0.5"
    label: {ru: "«Зелёные» бумаги в портфеле", en: "Green securities in the portfolio"}
    help:
      ru: "Заметная часть вложений приходится на эмитентов, чей «зелёный» статус подтвердила авторитетная независимая организация."
      en: "A sizeable part of investments is in issuers that a reputable independent body has confirmed as green."
choice: {of: e.policy.level, values: {none: -1, formal: -0.5, other: 0, detailed: 0.5, public-sdg: 1}}
adjustments: $factor-range
