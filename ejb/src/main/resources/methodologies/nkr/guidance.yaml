- ru: "Методология не применяется частично. Если значимых сведений нет, выберите консервативный ответ и отметьте это в обосновании (NKR-5)."
  en: "The methodology is not applied in part. Where material information is lacking, choose the conservative answer and say so in its reason (NKR-5)."
