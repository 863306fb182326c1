# Frozen: uses every key of format version 1. Every later release must read it, so never edit it to make a test pass.
version: 1
name: Grenåvej & 1st
jurisdiction: us

assumptions:
  - Lane lengths are from an aerial photograph.

waivers:
  - {limit: minGreen, groups: [walk], reason: Few pedestrians.}

groups:
  north: {yellow: 4.5, redAmber: 0, minGreen: 10, maxWait: 90, yieldsTo: [south]}
  south: {yellow: 4.5}
  east: {kind: vehicle, yieldsTo: [walk]}
  bikes: {kind: bicycle}
  walk: {kind: pedestrian, yellow: 9, minGreen: 5}

conflicts:
  north: [east, bikes, walk]
  south: [east, bikes, walk]
  east: [north, south]
  bikes: [north, south]
  walk: [north, south]

intergreens:
  north: {east: 6, bikes: 5.5, walk: 6}
  south: {east: 6, bikes: 6, walk: 5}
  east: {north: 5, south: 5.5}
  bikes: {north: 6, south: 6}
  walk: {north: 13, south: 12}

lanes:
  north-in:
    length: 60
    speed: 35 mph
    saturation: 1900
    movements:
      - {group: north}
      - {groups: [north], turn: left, yieldsTo: [south]}
  north-far: {feeds: [north-in], end: 60, length: 90.5, kind: vehicle, speed: 15.6 m/s}
  south-in: {group: south, speed: 60 km/h}
  east-in: {group: east, turn: right}
  east-bikes: {groups: [bikes, east], turn: u-turn, yieldsTo: []}
  crossing: {group: walk, length: 12}

detectors:
  north-stop: {kind: stop-line, lane: north-in, length: 12}
  north-advance: {kind: advance, lane: north-far, distance: 100, input: 1}
  button: {kind: push-button, lane: crossing}

fixedPlan:
  cycle: 60
  greens:
    - {group: north, start: 55, length: 25}
    - {group: south, start: 55, length: 25}
    - {group: east, start: 26, length: 23}
    - {group: bikes, start: 26, length: 23}
    - {group: walk, start: 26, length: 10}

cabinet:
  phases:
    2: {ring: 1, side: 1, groups: [north, south], redClear: 1.5, passage: 2.5, maxGreen: 45, recall: true}
    4: {ring: 1, side: 2, groups: [east, bikes], pedestrians: walk, redClear: 2}

geometry:
  outline: [[-8, 8], [8, 8], [8, -8], [-8, -8]]
  lanes:
    north-in:
      shape: [[-1.6, 68], [-1.6, 8]]
      paths:
        - [[-1.6, 8], [-1.6, -8]]
        - [[-1.6, 8], [8, -1.6]]

sumo:
  tls: "0"
  links: {north: [0, 1], south: [2], east: [3], bikes: [4], walk: [5]}
  permissiveLinks: {east: [4]}
  lanes:
    north-in: [n2_0]
    north-far: [n0_0, "-n1#2_0"]
