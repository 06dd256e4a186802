id: peer
label: {ru: "Сравнение с аналогами (peer-анализ)", en: "Peer analysis"}
clause: {ru: "разд. «Peer-анализ»", en: "section on peer analysis"}
questions:
  peer.shift:
    type: number
    optional: true
    default: 0
    range: "-1..1"
    step: 1
    reason: true
    unit: {ru: "ступ.", en: "grades"}
    label: {ru: "Сдвиг уровня по итогам сравнения с аналогами", en: "Grade shift after peer analysis"}
    help:
      ru: "+1 повышает уровень, −1 понижает. Применяйте, если есть стойкое преимущество или отставание от аналогов, которое не отразили оценки E, S и G. Понизить уровень можно и тогда, когда недавние действия подняли одну компоненту в ущерб другой."
      en: "+1 raises the grade and −1 lowers it. Use it for a lasting lead over peers, or lag behind them, that E, S and G do not capture. It may also lower the grade where recent actions raised one component at the cost of another."
  peer.group-size:
    type: count
    plausible: "1..1000"
    optional: true
    label: {ru: "Число участников группы сравнения", en: "Size of the peer group"}
    help:
      ru: "Считая само оцениваемое лицо; для сдвига нужно не меньше трёх. В группу берут компании или органы власти с близким баллом, обычно того же уровня. Аналоги без рейтинга оценивают по открытым данным."
      en: "Including the subject; a shift needs at least three. Peers are companies or authorities with a similar score, usually of the same grade. Unrated peers are judged on public information."
checks:
  - when: {peer.group-size: unanswered, any: [{peer.shift: "< 0"}, {peer.shift: "> 0"}]}
    id: peer.group-size
    code: required
    refuse:
      ru: "Указан сдвиг уровня (peer.shift), но не указано число участников группы сравнения. Нужно не меньше 3, считая оцениваемое лицо."
      en: "A grade shift (peer.shift) was given with no size of the peer group. It needs 3 or more, the subject included."
  - when: {peer.group-size: "< 3", any: [{peer.shift: "< 0"}, {peer.shift: "> 0"}]}
    id: peer.group-size
    code: contradiction
    refuse:
      ru: "В группе сравнения меньше 3 участников, а для сдвига уровня (peer.shift) нужно не меньше 3, считая оцениваемое лицо. Расширьте группу или уберите сдвиг."
      en: "The peer group has fewer than 3 members, but a grade shift (peer.shift) needs 3 or more, the subject included. Widen the group or drop the shift."
