id: triggers
label: {ru: "Триггеры", en: "Triggers"}
clause: §III.12
questions:
  trigger:
    type: choice
    optional: true
    default: none
    reason: true
    label: {ru: "Триггер", en: "Trigger"}
    help:
      ru: "Задаёт уровень независимо от балла; другие ответы не нужны. Критическое происшествие — природная или социальная катастрофа либо полная остановка работы, подтверждённая компанией или несколькими надёжными источниками."
      en: "Sets the grade whatever the score, and needs no other answers. A critical incident is a natural or social disaster, or a complete halt of operations, confirmed by the company or several reliable sources."
    options:
      none: {label: {ru: "Нет", en: "None"}}
      responsibility-open:
        label: {ru: "Критическое происшествие, ответственность выясняется", en: "Critical incident, responsibility not yet established"}
        help: {ru: "Даёт ESG-W.", en: "Gives ESG-W."}
      responsibility-proven:
        label: {ru: "Критическое происшествие, ответственность компании доказана", en: "Critical incident, the company proven responsible"}
        help: {ru: "Даёт ESG-V.", en: "Gives ESG-V."}
      recurring-incidents:
        label: {ru: "Значимые происшествия повторяются", en: "Significant incidents keep recurring"}
        help:
          ru: "Работа компании регулярно приводит к ним, и перемен не ожидается. Даёт ESG-V."
          en: "The business causes them regularly, and no change is expected. Gives ESG-V."
  trigger.remedied:
    type: yes-no
    optional: true
    ignored-when: {trigger: none}
    label: {ru: "Последствия происшествия устранены", en: "The incident has been remedied"}
    help:
      ru: "Да, если сделано достаточно, чтобы возместить вред и исключить повторение. Тогда триггер не действует и нужна полная анкета."
      en: "Yes if enough has been done to repair the harm and prevent a repeat. The trigger is then set aside, and the whole questionnaire is needed."
