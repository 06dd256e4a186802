- id: questionnaire
  label:
    ru: "Заполненная анкета"
    en: "The completed questionnaire"
- id: annual-report
  label:
    ru: "Годовой отчёт, если анкеты нет"
    en: "The annual report, if there is no questionnaire"
- id: sustainability-report
  label:
    ru: "Отчёт об устойчивом развитии, если анкеты нет"
    en: "The sustainability report, if there is no questionnaire"
