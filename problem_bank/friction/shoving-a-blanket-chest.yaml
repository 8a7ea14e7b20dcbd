format: 1
title: Shoving a blanket chest
topic: friction
skills: [does-it-slip]
difficulty: 1
units: {length: ft, force: lb}
parameters:
  W: {min: 70, max: 140, step: 5, unit: lb}
  P: {min: 30, max: 80, step: 5, unit: lb}
  alpha: {min: 15, max: 40, step: 5, unit: deg}
  mu_s: {min: 0.3, max: 0.5, step: 0.05}
  mu_k: {choices: [0.2, 0.25]}
vary: {mirror: true}
text: |
  A mover leans on a low chest that weighs {{ W }}, pushing with {{ P }} at {{ alpha }} below the
  horizontal. The coefficients of friction with the floor are {{ mu_s }} (static) and {{ mu_k }}
  (kinetic), and the chest does not tip. Decide whether it slips, and find the normal force and the
  friction force from the floor.
figure: {hide: [dimensions]}
points:
  A: [0, 0]
  B: [4, 0]
  C: [4, 2]
  D: [0, 2]
  G: [2, 1]
  K: [0, 1.5]
bodies:
  chest: {polygon: A-B-C-D, carries: [G, K]}
contacts:
  floor: {along: A-B, body: chest, normal: up, friction: mu_s, kinetic: mu_k}
loads:
  - {at: G, force: W, direction: down}
  - {at: K, force: P, direction: -alpha}
ask:
  slips: {value: slips(floor), label: "Does the chest slip?"}
  N: {value: normal(floor), label: Normal force}
  F: {value: friction(floor), label: Magnitude of the friction force}
examples:
  # N = 100 + 50·sin 30° = 125. It needs F = 50·cos 30° = 43.3, and 0.4·125 = 50 is available.
  - set: {W: 100, P: 50, alpha: 30, mu_s: 0.4, mu_k: 0.25}
    answers: {slips: no, N: 125, F: 43.3}
  # N = 100 + 40 = 140. It needs 80 cos 30° = 69.3, more than 0.4·140, so F = 0.25·140.
  - set: {W: 100, P: 80, alpha: 30, mu_s: 0.4, mu_k: 0.25}
    answers: {slips: yes, N: 140, F: 35}
