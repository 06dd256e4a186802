id: g.risk
label: {ru: "Управление рисками", en: "Risk management"}
clause: §3.5
weight: 4
questions:
  g.risk.function:
    type: choice
    effort: investment
    label: {ru: "Кто управляет рисками", en: "Who manages risk"}
    help:
      ru: "Службу внутреннего контроля выбирайте, только если отдельного подразделения нет."
      en: "Choose internal control only if there is no separate unit."
    options:
      none: {label: {ru: "Никто", en: "Nobody"}}
      internal-control: {label: {ru: "Служба внутреннего контроля", en: "The internal control unit"}}
      own-unit: {label: {ru: "Отдельное подразделение", en: "A unit of its own"}}
  g.risk.staffed:
    type: yes-no
    effort: investment
    label: {ru: "Специалистов по рискам достаточно", en: "Risk staff are adequate"}
    help: {ru: "Их число и квалификация отвечают рискам компании.", en: "Their number and skills match the company's risks."}
  g.risk.reporting:
    type: yes-no
    effort: decision
    label: {ru: "Есть отчётность о рисках", en: "Risks are reported"}
    help:
      ru: "Готовятся и плановые, и срочные отчёты, соразмерные бизнесу."
      en: "There are both routine and urgent reports, in proportion to the business."
  g.risk.methods:
    type: yes-no
    effort: decision
    label: {ru: "Есть методики оценки рисков", en: "There are methods to assess risk"}
    help:
      ru: "Оценка главных рисков описана в отдельных документах или подробных разделах внутренних правил."
      en: "Separate documents, or detailed parts of internal rules, say how the main risks are assessed."
  g.risk.methods-current:
    type: yes-no
    effort: decision
    label: {ru: "Методики оценки рисков подробны и актуальны", en: "Risk methods are detailed and current"}
    help:
      ru: "Они отражают нынешнее состояние экономики и обновлялись в последние три года."
      en: "They reflect today's economy and were updated in the last three years."
  g.risk.information-security:
    type: yes-no
    effort: investment
    label: {ru: "Информационная безопасность обеспечена", en: "Information security is in place"}
    help:
      ru: "Есть нужные бизнесу средства: шифрование, контроль доступа, антивирусы, сетевые экраны, обнаружение вторжений."
      en: "The business has the tools that it needs: encryption, access control, antivirus, firewalls, intrusion detection."
  g.risk.formal:
    type: adjustment
    range: "-2..0"
    label: {ru: "Управление рисками формально", en: "Risk management is a formality"}
    help:
      ru: "Заявленные правила не соблюдаются или соблюдаются формально."
      en: "The declared rules are not followed, or only for show."
  g.risk.high-appetite:
    type: adjustment
    range: "-2..0"
    label: {ru: "Повышенный риск-аппетит", en: "High appetite for risk"}
    help:
      ru: "Лимиты слишком мягки и допускают чрезмерно рискованные операции. Чаще всего касается банков и страховщиков."
      en: "Limits are lax enough to allow overly risky deals. This mostly concerns banks and insurers."
  g.risk.reports-to-top:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Служба рисков подчинена высшему руководству", en: "Risk unit reports to the top"}
    help:
      ru: "Отдельное подразделение отчитывается напрямую генеральному директору или совету директоров."
      en: "A separate unit answers directly to the chief executive or the board of directors."
ladder:
  start: 1
  caps:
    - {when: {g.risk.function: none}, cap: -1}
    - {when: {g.risk.function: internal-control}, cap: -0.5}
    - {require: g.risk.staffed, cap: -0.5}
    - {require: g.risk.reporting, cap: 0}
    - {require: g.risk.methods, cap: -0.5}
    - {require: g.risk.methods-current, cap: 0}
    - {require: g.risk.information-security, cap: 0.5}
adjustments: $factor-range
checks:
  - {when: {any: [{g.risk.formal: "< -1"}, {g.risk.high-appetite: "< -1"}]}, rulings: [ERA-2]}
  - when: {g.risk.methods: false, g.risk.methods-current: true}
    id: g.risk.methods-current
    warn:
      ru: "Методики оценки рисков названы актуальными, хотя указано, что их нет."
      en: "Risk methods are called current, but there are said to be none."
  - when: {g.risk.function: [none, internal-control], g.risk.reports-to-top: "> 0"}
    id: g.risk.reports-to-top
    warn:
      ru: "Эта надбавка предназначена для отдельного подразделения по рискам, а его нет."
      en: "This addition is meant for a separate risk unit, and there is none."
