name: "Peer analysis raises an authority by one grade"
profile: government
as-of: "2026-03-01"
expect:
  grade: ESG-I
  base-grade: ESG-II
  score: 3.65
  components: {E: 3.0, S: 3.5, G: 4.5}
answers:
  peer.shift: 1
  peer.group-size: 3
  e.green-procurement: true
  e.spending: steady-improvement
  e.water-treatment: 0.5
  e.clean-transport: 0.5
  s.invests-in-infrastructure: true
  s.access: equal
  s.accessibility: 0.5
  g.digital-services: true
  g.compliance: compliant
  g.faster-services: 1
  g.staff-training: 0.5
