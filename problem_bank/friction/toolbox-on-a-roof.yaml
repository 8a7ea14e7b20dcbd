format: 1
title: Will a toolbox stay on the roof?
topic: friction
skills: [does-it-slip, incline]
difficulty: 1
units: {length: m, force: N}
parameters:
  theta: {min: 12, max: 38, step: 1, unit: deg}
  m: {min: 6, max: 24, step: 1, unit: kg}
  mu_s: {min: 0.35, max: 0.65, step: 0.05}
  mu_k: {min: 0.2, max: 0.3, step: 0.05}
vary: {mirror: true}
text: |
  A roofer sets down a toolbox of mass {{ m }} on a roof that slopes at {{ theta }}, and lets go.
  The coefficients of friction are {{ mu_s }} (static) and {{ mu_k }} (kinetic). Decide whether the
  box slips, and find the normal force and the friction force on it just after it is let go. Take
  $g$ = 9.81 m/s².
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: polar(0.6, theta)
  C: B + polar(0.3, theta + 90)
  D: polar(0.3, theta + 90)
  G: C / 2
bodies:
  toolbox: {polygon: A-B-C-D, carries: [G]}
contacts:
  roof: {along: A-B, body: toolbox, normal: 90 + theta, friction: mu_s, kinetic: mu_k}
loads:
  - {at: G, force: weight(m), direction: down}
ask:
  slips: {value: slips(roof), label: "Does the toolbox slip?"}
  N: {value: normal(roof), label: Normal force}
  F: {value: friction(roof), label: Magnitude of the friction force}
examples:
  # N = 98.1·cos 20° = 92.18. It needs F = 98.1·sin 20° = 33.55, which is less than 0.5·N.
  - set: {theta: 20, m: 10, mu_s: 0.5, mu_k: 0.3}
    answers: {slips: no, N: 92.18, F: 33.55}
  # tan 35° > 0.5, so it slips: N = 98.1·cos 35° = 80.36, F = 0.3·N = 24.11.
  - set: {theta: 35, m: 10, mu_s: 0.5, mu_k: 0.3}
    answers: {slips: yes, N: 80.36, F: 24.11}
