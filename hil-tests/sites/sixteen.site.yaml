version: 1
name: sixteen
jurisdiction: generic
assumptions:
  - The junction is invented, to use every phase that NTCIP 1202 numbers in two status groups.
groups:
  g1: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g2: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g3: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g4: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g5: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g6: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g7: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g8: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g9: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g10: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g11: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g12: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g13: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g14: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g15: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
  g16: {kind: vehicle, yellow: 3, redAmber: 0, minGreen: 5, maxWait: 180}
conflicts:
  g1: [g2, g3, g4, g7, g8, g9, g10, g11, g12, g13, g14, g15, g16]
  g2: [g1, g3, g4, g7, g8, g9, g10, g11, g12, g13, g14, g15, g16]
  g3: [g1, g2, g4, g5, g6, g9, g10, g11, g12, g13, g14, g15, g16]
  g4: [g1, g2, g3, g5, g6, g9, g10, g11, g12, g13, g14, g15, g16]
  g5: [g3, g4, g6, g7, g8, g9, g10, g11, g12, g13, g14, g15, g16]
  g6: [g3, g4, g5, g7, g8, g9, g10, g11, g12, g13, g14, g15, g16]
  g7: [g1, g2, g5, g6, g8, g9, g10, g11, g12, g13, g14, g15, g16]
  g8: [g1, g2, g5, g6, g7, g9, g10, g11, g12, g13, g14, g15, g16]
  g9: [g1, g2, g3, g4, g5, g6, g7, g8, g10, g11, g12, g15, g16]
  g10: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g11, g12, g15, g16]
  g11: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g12, g13, g14]
  g12: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g11, g13, g14]
  g13: [g1, g2, g3, g4, g5, g6, g7, g8, g11, g12, g14, g15, g16]
  g14: [g1, g2, g3, g4, g5, g6, g7, g8, g11, g12, g13, g15, g16]
  g15: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g13, g14, g16]
  g16: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g13, g14, g15]
intergreens:
  g1: {g2: 4, g3: 4, g4: 4, g7: 4, g8: 4, g9: 4, g10: 4, g11: 4, g12: 4, g13: 4, g14: 4, g15: 4, g16: 4}
  g2: {g1: 4, g3: 4, g4: 4, g7: 4, g8: 4, g9: 4, g10: 4, g11: 4, g12: 4, g13: 4, g14: 4, g15: 4, g16: 4}
  g3: {g1: 4, g2: 4, g4: 4, g5: 4, g6: 4, g9: 4, g10: 4, g11: 4, g12: 4, g13: 4, g14: 4, g15: 4, g16: 4}
  g4: {g1: 4, g2: 4, g3: 4, g5: 4, g6: 4, g9: 4, g10: 4, g11: 4, g12: 4, g13: 4, g14: 4, g15: 4, g16: 4}
  g5: {g3: 4, g4: 4, g6: 4, g7: 4, g8: 4, g9: 4, g10: 4, g11: 4, g12: 4, g13: 4, g14: 4, g15: 4, g16: 4}
  g6: {g3: 4, g4: 4, g5: 4, g7: 4, g8: 4, g9: 4, g10: 4, g11: 4, g12: 4, g13: 4, g14: 4, g15: 4, g16: 4}
  g7: {g1: 4, g2: 4, g5: 4, g6: 4, g8: 4, g9: 4, g10: 4, g11: 4, g12: 4, g13: 4, g14: 4, g15: 4, g16: 4}
  g8: {g1: 4, g2: 4, g5: 4, g6: 4, g7: 4, g9: 4, g10: 4, g11: 4, g12: 4, g13: 4, g14: 4, g15: 4, g16: 4}
  g9: {g1: 4, g2: 4, g3: 4, g4: 4, g5: 4, g6: 4, g7: 4, g8: 4, g10: 4, g11: 4, g12: 4, g15: 4, g16: 4}
  g10: {g1: 4, g2: 4, g3: 4, g4: 4, g5: 4, g6: 4, g7: 4, g8: 4, g9: 4, g11: 4, g12: 4, g15: 4, g16: 4}
  g11: {g1: 4, g2: 4, g3: 4, g4: 4, g5: 4, g6: 4, g7: 4, g8: 4, g9: 4, g10: 4, g12: 4, g13: 4, g14: 4}
  g12: {g1: 4, g2: 4, g3: 4, g4: 4, g5: 4, g6: 4, g7: 4, g8: 4, g9: 4, g10: 4, g11: 4, g13: 4, g14: 4}
  g13: {g1: 4, g2: 4, g3: 4, g4: 4, g5: 4, g6: 4, g7: 4, g8: 4, g11: 4, g12: 4, g14: 4, g15: 4, g16: 4}
  g14: {g1: 4, g2: 4, g3: 4, g4: 4, g5: 4, g6: 4, g7: 4, g8: 4, g11: 4, g12: 4, g13: 4, g15: 4, g16: 4}
  g15: {g1: 4, g2: 4, g3: 4, g4: 4, g5: 4, g6: 4, g7: 4, g8: 4, g9: 4, g10: 4, g13: 4, g14: 4, g16: 4}
  g16: {g1: 4, g2: 4, g3: 4, g4: 4, g5: 4, g6: 4, g7: 4, g8: 4, g9: 4, g10: 4, g13: 4, g14: 4, g15: 4}
lanes:
  l1: {group: g1, length: 150, speed: 50 km/h}
  l2: {group: g2, length: 150, speed: 50 km/h}
  l3: {group: g3, length: 150, speed: 50 km/h}
  l4: {group: g4, length: 150, speed: 50 km/h}
  l5: {group: g5, length: 150, speed: 50 km/h}
  l6: {group: g6, length: 150, speed: 50 km/h}
  l7: {group: g7, length: 150, speed: 50 km/h}
  l8: {group: g8, length: 150, speed: 50 km/h}
  l9: {group: g9, length: 150, speed: 50 km/h}
  l10: {group: g10, length: 150, speed: 50 km/h}
  l11: {group: g11, length: 150, speed: 50 km/h}
  l12: {group: g12, length: 150, speed: 50 km/h}
  l13: {group: g13, length: 150, speed: 50 km/h}
  l14: {group: g14, length: 150, speed: 50 km/h}
  l15: {group: g15, length: 150, speed: 50 km/h}
  l16: {group: g16, length: 150, speed: 50 km/h}
detectors:
  d1: {kind: stop-line, lane: l1, distance: 1, length: 5, input: 1}
  d2: {kind: stop-line, lane: l2, distance: 1, length: 5, input: 2}
  d3: {kind: stop-line, lane: l3, distance: 1, length: 5, input: 3}
  d4: {kind: stop-line, lane: l4, distance: 1, length: 5, input: 4}
  d5: {kind: stop-line, lane: l5, distance: 1, length: 5, input: 5}
  d6: {kind: stop-line, lane: l6, distance: 1, length: 5, input: 6}
  d7: {kind: stop-line, lane: l7, distance: 1, length: 5, input: 7}
  d8: {kind: stop-line, lane: l8, distance: 1, length: 5, input: 8}
  d9: {kind: stop-line, lane: l9, distance: 1, length: 5, input: 9}
  d10: {kind: stop-line, lane: l10, distance: 1, length: 5, input: 10}
  d11: {kind: stop-line, lane: l11, distance: 1, length: 5, input: 11}
  d12: {kind: stop-line, lane: l12, distance: 1, length: 5, input: 12}
  d13: {kind: stop-line, lane: l13, distance: 1, length: 5, input: 13}
  d14: {kind: stop-line, lane: l14, distance: 1, length: 5, input: 14}
  d15: {kind: stop-line, lane: l15, distance: 1, length: 5, input: 15}
  d16: {kind: stop-line, lane: l16, distance: 1, length: 5, input: 16}
cabinet:
  phases:
    1: {ring: 1, side: 1, groups: [g1], redClear: 1, passage: 2, maxGreen: 12}
    2: {ring: 1, side: 1, groups: [g2], redClear: 1, passage: 2, maxGreen: 12}
    3: {ring: 1, side: 2, groups: [g3], redClear: 1, passage: 2, maxGreen: 12}
    4: {ring: 1, side: 2, groups: [g4], redClear: 1, passage: 2, maxGreen: 12}
    5: {ring: 2, side: 1, groups: [g5], redClear: 1, passage: 2, maxGreen: 12}
    6: {ring: 2, side: 1, groups: [g6], redClear: 1, passage: 2, maxGreen: 12}
    7: {ring: 2, side: 2, groups: [g7], redClear: 1, passage: 2, maxGreen: 12}
    8: {ring: 2, side: 2, groups: [g8], redClear: 1, passage: 2, maxGreen: 12}
    9: {ring: 1, side: 3, groups: [g9], redClear: 1, passage: 2, maxGreen: 12}
    10: {ring: 1, side: 3, groups: [g10], redClear: 1, passage: 2, maxGreen: 12}
    11: {ring: 1, side: 4, groups: [g11], redClear: 1, passage: 2, maxGreen: 12}
    12: {ring: 1, side: 4, groups: [g12], redClear: 1, passage: 2, maxGreen: 12}
    13: {ring: 2, side: 3, groups: [g13], redClear: 1, passage: 2, maxGreen: 12}
    14: {ring: 2, side: 3, groups: [g14], redClear: 1, passage: 2, maxGreen: 12}
    15: {ring: 2, side: 4, groups: [g15], redClear: 1, passage: 2, maxGreen: 12}
    16: {ring: 2, side: 4, groups: [g16], redClear: 1, passage: 2, maxGreen: 12}
