# The overlap scenario's junction, with a yellow on phase 6 that is 2 s longer than phase 2's.
version: 1
name: unequal-yellows
jurisdiction: us
assumptions:
  - The junction is invented. Saturation flows are the usual figures, not measured ones.
groups:
  east:        {kind: vehicle, yellow: 6, redAmber: 0, minGreen: 5, maxWait: 180}
  east-left:   {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 5, maxWait: 180}
  south-right: {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 5, maxWait: 180}
  south-left:  {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 5, maxWait: 180}
  west:        {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 5, maxWait: 180}
conflicts:
  east:        [south-left]
  east-left:   [south-left, west]
  south-right: [west]
  south-left:  [east, east-left, west]
  west:        [east-left, south-right, south-left]
intergreens:
  east:        {south-left: 8}
  east-left:   {south-left: 6, west: 6}
  south-right: {west: 6}
  south-left:  {east: 6, east-left: 6, west: 6}
  west:        {east-left: 6, south-right: 6, south-left: 6}
lanes:
  east-1: {group: east, length: 289.6, speed: 50 km/h}
  east-2: {group: east-left, turn: left, length: 289.6, speed: 50 km/h}
  south-1: {group: south-right, turn: right, length: 292.8, speed: 50 km/h}
  south-2: {group: south-left, turn: left, length: 292.8, speed: 50 km/h}
  west-1:
    length: 292.8
    speed: 50 km/h
    movements:
      - {group: west, turn: right}
      - {group: west, turn: through}
detectors:
  east-1-stop:     {kind: stop-line, lane: east-1, distance: 1, length: 5, input: 1}
  east-2-stop:     {kind: stop-line, lane: east-2, distance: 1, length: 5, input: 2}
  south-1-stop:    {kind: stop-line, lane: south-1, distance: 1, length: 5, input: 3}
  south-2-stop:    {kind: stop-line, lane: south-2, distance: 1, length: 5, input: 4}
  west-1-stop:     {kind: stop-line, lane: west-1, distance: 1, length: 5, input: 5}
  east-1-advance:  {kind: advance, lane: east-1, distance: 56, input: 6}
  east-2-advance:  {kind: advance, lane: east-2, distance: 56, input: 7}
  south-1-advance: {kind: advance, lane: south-1, distance: 56, input: 8}
  south-2-advance: {kind: advance, lane: south-2, distance: 56, input: 9}
  west-1-advance:  {kind: advance, lane: west-1, distance: 56, input: 10}
cabinet:
  phases:
    1: {ring: 1, side: 1, groups: [east-left], redClear: 2, passage: 2, maxGreen: 20}
    2: {ring: 1, side: 1, groups: [west], redClear: 2, passage: 3, maxGreen: 45, recall: true}
    4: {ring: 1, side: 2, groups: [south-left], redClear: 2, passage: 3, maxGreen: 25}
    6: {ring: 2, side: 1, groups: [east], redClear: 2, passage: 3, maxGreen: 45, recall: true}
  overlaps:
    A: {group: south-right, phases: [1, 4]}
  channels: {west: 1, east: 2, east-left: 3, south-left: 5, south-right: 9}
