id: g.transparency
label: {ru: "Прозрачность", en: "Transparency"}
clause: §3.6
weight: 4
questions:
  g.transparency.audited:
    type: yes-no
    effort: investment
    label: {ru: "Отчётность проходит аудит", en: "Accounts are audited"}
    help:
      ru: "Достаточно аудита по национальным стандартам или по МСФО. Без него фактор равен −1 при любых корректировках."
      en: "An audit under either national standards or IFRS will do. Without one the factor is −1, whatever the adjustments."
  g.transparency.auditor-reputable:
    type: yes-no
    effort: decision
    ignored-when: {g.transparency.audited: false}
    label: {ru: "Репутация аудитора безупречна", en: "Auditor's reputation is spotless"}
    help:
      ru: "Нет, если аудитор, например, заверял недостоверную отчётность, работает меньше года или исключён из саморегулируемой организации."
      en: "No if, for instance, the auditor has signed false accounts, has practised for under a year or was expelled from its professional body."
  g.transparency.audited-ifrs:
    type: yes-no
    effort: investment
    label: {ru: "Есть аудированная отчётность по МСФО", en: "Audited IFRS accounts are provided"}
    help:
      ru: "Компания передаёт её для оценки, а аудитору можно доверять."
      en: "The company hands them over for the assessment, and the auditor can be trusted."
  g.transparency.consistent:
    type: yes-no
    effort: decision
    label: {ru: "Сведения компании непротиворечивы", en: "The company's information is consistent"}
    help:
      ru: "Документы и слова её представителей сходятся во всём существенном."
      en: "Its documents and what its people say agree on all that matters."
  g.transparency.no-adverse-opinion:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Нет отрицательного заключения аудитора", en: "No adverse audit opinion"}
    help:
      ru: "Да, если ни по национальной отчётности, ни по МСФО не было отрицательного мнения или отказа его выразить."
      en: "Yes if neither the national nor the IFRS accounts drew an adverse opinion or a disclaimer."
  g.transparency.no-qualifications:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Нет значимых оговорок аудитора", en: "No significant audit qualifications"}
    help:
      ru: "Да, если заключения по последней отчётности, национальной и МСФО, обошлись без них."
      en: "Yes if the opinions on the latest accounts, national and IFRS, have none."
  g.transparency.plans-kept:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Дела не расходятся с заявленными планами", en: "Actions match stated plans"}
    help:
      ru: "Компания в основном поступает так, как говорила при оценке."
      en: "The company broadly does what it told its assessors that it would."
  g.transparency.clear-structure:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Структура группы прозрачна", en: "Group structure is clear"}
    help:
      ru: "Понятно, где возникает выручка; неясных сделок внутри группы и со связанными сторонами нет."
      en: "It is plain where revenue arises, and there are no obscure deals within the group or with related parties."
  g.transparency.extra-disclosure:
    type: yes-no
    effort: decision
    label: {ru: "Раскрытие сверх обязательного", en: "Disclosure beyond what is required"}
    help:
      ru: "В открытом доступе много важных сведений: о бенефициарах, аффилированных лицах, руководстве, стратегии, существенных событиях."
      en: "Much that matters is public: beneficiaries, affiliates, management, strategy and material events."
  g.transparency.timely-accounts:
    type: yes-no
    effort: decision
    label: {ru: "Годовая отчётность публикуется вовремя", en: "Annual accounts are published on time"}
    help:
      ru: "Аудированная отчётность без лишних задержек становится доступна всем."
      en: "Audited accounts are open to all without undue delay."
  g.transparency.sustainability-report:
    type: yes-no
    effort: investment
    label: {ru: "Публикуется отчёт об устойчивом развитии", en: "A sustainability report is published"}
    help:
      ru: "Он составлен по признанному международному стандарту, такому как GRI."
      en: "It follows a recognised international standard such as GRI."
  g.transparency.half-year-ifrs:
    type: adjustment
    range: "= 0.5"
    label: {ru: "Полугодовая отчётность по МСФО", en: "Half-year IFRS accounts"}
    help:
      ru: "Она размещается на сайте компании; засчитывается и US GAAP."
      en: "They are posted on the company's website; US GAAP will do too."
  g.transparency.assured-report:
    type: adjustment
    range: "= 0.5"
    label: {ru: "Отчёт об устойчивом развитии заверен", en: "Sustainability report is assured"}
    help:
      ru: "На сайте компании есть заключение авторитетного аудитора по этому отчёту."
      en: "The company's website has a reputable auditor's opinion on the report."
  g.transparency.misstatement:
    type: adjustment
    range: "-1..0"
    label:
      ru: "Незначительная недостоверность сведений"
      en: "Minor misstatement"
    help:
      ru: "В отчётности или других сведениях компании есть признаки незначительной недостоверности; предел вычета — наше допущение (ERA-16). При существенной недостоверности рейтинг не присваивается, а действующий отзывается."
      en: "The company's accounts or other information show signs of minor misstatement; the limit of the deduction is assumed by us (ERA-16). With material misstatement no rating is assigned, and a live one is withdrawn."
ladder:
  start: 1
  caps:
    - {require: g.transparency.audited-ifrs, cap: 0}
    - {require: g.transparency.consistent, cap: -0.5}
    - {require: g.transparency.no-adverse-opinion, cap: -1}
    - {require: g.transparency.no-qualifications, cap: -0.5}
    - {require: g.transparency.plans-kept, cap: -1}
    - {require: g.transparency.clear-structure, cap: -0.5}
    - {require: g.transparency.extra-disclosure, cap: 0.5}
    - {require: g.transparency.timely-accounts, cap: 0}
    - {require: g.transparency.sustainability-report, cap: 0.5}
adjustments: $factor-range
caps:
  - {require: g.transparency.audited, cap: -1}
  - {require: g.transparency.auditor-reputable, cap: -0.5}
rulings: [ERA-9]
checks:
  - {when: {g.transparency.misstatement: "< 0"}, rulings: [ERA-16]}
  - when: {g.transparency.audited-ifrs: true, any: [{g.transparency.audited: false}, {g.transparency.auditor-reputable: false}]}
    id: g.transparency.audited-ifrs
    warn:
      ru: "Указана отчётность по МСФО, заверенная надёжным аудитором, хотя аудита нет или репутация аудитора не безупречна."
      en: "IFRS accounts are said to have a trusted auditor, yet there is no audit or the auditor's reputation is flawed."
  - when: {g.transparency.sustainability-report: false, g.transparency.assured-report: "> 0"}
    id: g.transparency.assured-report
    warn:
      ru: "Дана надбавка за заверение отчёта об устойчивом развитии, хотя сам отчёт не публикуется."
      en: "An addition is made for an assured sustainability report, but no such report is published."
