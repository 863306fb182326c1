# A T-junction on two rings. The right turn from the south is overlap A: it goes with its own approach, and with the
# left turn from the east. No channel has its phase's number.
# Times are in seconds, lengths in metres.
version: 1
name: overlap
jurisdiction: us

assumptions:
  - The junction is invented. Saturation flows are the usual figures, not measured ones.

# yieldsTo: groups that may be green at the same time and that turning traffic gives way to.
groups:
  east:        {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 5, maxWait: 180}
  east-left:   {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 5, maxWait: 180}
  south-right: {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 5, maxWait: 180}
  south-left:  {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 5, maxWait: 180}
  west:        {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 5, maxWait: 180}

# Groups that are never off red together. List each pair from both sides.
conflicts:
  east:        [south-left]
  east-left:   [south-left, west]
  south-right: [west]
  south-left:  [east, east-left, west]
  west:        [east-left, south-right, south-left]

# The least time from the end of green on the left to the start of each conflicting green.
intergreens:
  east:        {south-left: 6}
  east-left:   {south-left: 6, west: 6}
  south-right: {west: 6}
  south-left:  {east: 6, east-left: 6, west: 6}
  west:        {east-left: 6, south-right: 6, south-left: 6}

# A lane ends at a stop line, or feeds other lanes and ends 'end' metres before the stop line.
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

# distance: back from the stop line. input: in the cabinet; loops and buttons count separately.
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

# Each ring's phases in their order of service. A barrier lies between one side and the next.
cabinet:
  phases:
    1: {ring: 1, side: 1, groups: [east-left], redClear: 2, passage: 2, maxGreen: 20}
    2: {ring: 1, side: 1, groups: [west], redClear: 2, passage: 3, maxGreen: 45, recall: true}
    4: {ring: 1, side: 2, groups: [south-left], redClear: 2, passage: 3, maxGreen: 25}
    6: {ring: 2, side: 1, groups: [east], redClear: 2, passage: 3, maxGreen: 45, recall: true}
  overlaps:
    A: {group: south-right, phases: [1, 4]}
  channels: {west: 1, east: 2, east-left: 3, south-left: 5, south-right: 9}

# For drawing only. Points are [east, north] of the junction's centre; one path for each movement.
geometry:
  outline: [[10.4, 6.4], [10.4, -3.2], [7.4, -4.2], [6.4, -7.2], [-3.2, -7.2], [-4.2, -4.2], [-7.2, -3.2], [-7.2, 3.2], [-0.6, 4], [6.6, 6.2]]
  lanes:
    east-1:
      shape: [[300, 4.8], [10.4, 4.8]]
      paths:
        - [[10.4, 4.8], [4.6, 4.3], [-3.6, 2.1], [-7.2, 1.6]]
    east-2:
      shape: [[300, 1.6], [10.4, 1.6]]
      paths:
        - [[10.4, 1.6], [5.2, 1.1], [1.4, -0.6], [-0.8, -3.3], [-1.6, -7.2]]
    south-1:
      shape: [[4.8, -300], [4.8, -7.2]]
      paths:
        - [[4.8, -7.2], [5.2, -4.7], [6.2, -3], [8, -1.9], [10.4, -1.6]]
    south-2:
      shape: [[1.6, -300], [1.6, -7.2]]
      paths:
        - [[1.6, -7.2], [1.1, -3.3], [-0.6, -0.6], [-3.3, 1.1], [-7.2, 1.6]]
    west-1:
      shape: [[-300, -1.6], [-7.2, -1.6]]
      paths:
        - [[-7.2, -1.6], [-4.7, -1.9], [-3, -3], [-1.9, -4.7], [-1.6, -7.2]]
        - [[-7.2, -1.6], [10.4, -1.6]]

# For simulation only: the traffic light, the links that each group drives, and the SUMO lanes.
sumo:
  tls: centre
  links:
    east:        [0]
    east-left:   [1]
    south-right: [2]
    south-left:  [3]
    west:        [4, 5]
  lanes:
    east-1:  [east-in_0]
    east-2:  [east-in_1]
    south-1: [south-in_0]
    south-2: [south-in_1]
    west-1:  [west-in_0]
