# Two roads with one straight-ahead lane each way. Yellow, intergreen, minimum green and maximum wait are those of
# Mathiesen and Fleeman's 4-way, which belongs to no country. Times are in seconds, lengths in metres.
version: 1
name: four-way
jurisdiction: generic

assumptions:
  - The junction is invented. Saturation flows are the usual figures, not measured ones.

# yieldsTo: groups that may be green at the same time and that turning traffic gives way to.
groups:
  north: {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 6, maxWait: 300}
  east:  {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 6, maxWait: 300}
  south: {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 6, maxWait: 300}
  west:  {kind: vehicle, yellow: 4, redAmber: 0, minGreen: 6, maxWait: 300}

# Groups that are never off red together. List each pair from both sides.
conflicts:
  north: [east, west]
  east:  [north, south]
  south: [east, west]
  west:  [north, south]

# The least time from the end of green on the left to the start of each conflicting green.
intergreens:
  north: {east: 6, west: 6}
  east:  {north: 6, south: 6}
  south: {east: 6, west: 6}
  west:  {north: 6, south: 6}

# A lane ends at a stop line, or feeds other lanes and ends 'end' metres before the stop line.
lanes:
  north-1: {group: north, length: 492.8, speed: 50 km/h}
  east-1: {group: east, length: 492.8, speed: 50 km/h}
  south-1: {group: south, length: 492.8, speed: 50 km/h}
  west-1: {group: west, length: 492.8, speed: 50 km/h}

# distance: back from the stop line. input: in the cabinet; loops and buttons count separately.
detectors:
  north-1-stop:    {kind: stop-line, lane: north-1, distance: 1, length: 5, input: 1}
  east-1-stop:     {kind: stop-line, lane: east-1, distance: 1, length: 5, input: 2}
  south-1-stop:    {kind: stop-line, lane: south-1, distance: 1, length: 5, input: 3}
  west-1-stop:     {kind: stop-line, lane: west-1, distance: 1, length: 5, input: 4}
  north-1-advance: {kind: advance, lane: north-1, distance: 56, input: 5}
  east-1-advance:  {kind: advance, lane: east-1, distance: 56, input: 6}
  south-1-advance: {kind: advance, lane: south-1, distance: 56, input: 7}
  west-1-advance:  {kind: advance, lane: west-1, distance: 56, input: 8}

# Each ring's phases in their order of service. A barrier lies between one side and the next.
cabinet:
  phases:
    2: {ring: 1, side: 1, groups: [east], redClear: 2, passage: 3, maxGreen: 50}
    4: {ring: 1, side: 2, groups: [north], redClear: 2, passage: 3, maxGreen: 50}
    6: {ring: 2, side: 1, groups: [west], redClear: 2, passage: 3, maxGreen: 50}
    8: {ring: 2, side: 2, groups: [south], redClear: 2, passage: 3, maxGreen: 50}

# For drawing only. Points are [east, north] of the junction's centre; one path for each movement.
geometry:
  outline: [[-3.2, 7.2], [3.2, 7.2], [4.2, 4.2], [7.2, 3.2], [7.2, -3.2], [4.2, -4.2], [3.2, -7.2], [-3.2, -7.2], [-4.2, -4.2], [-7.2, -3.2], [-7.2, 3.2], [-5, 3.6], [-3.6, 5], [-3.3, 6]]
  lanes:
    north-1:
      shape: [[-1.6, 500], [-1.6, 7.2]]
      paths:
        - [[-1.6, 7.2], [-1.6, -7.2]]
    east-1:
      shape: [[500, 1.6], [7.2, 1.6]]
      paths:
        - [[7.2, 1.6], [-7.2, 1.6]]
    south-1:
      shape: [[1.6, -500], [1.6, -7.2]]
      paths:
        - [[1.6, -7.2], [1.6, 7.2]]
    west-1:
      shape: [[-500, -1.6], [-7.2, -1.6]]
      paths:
        - [[-7.2, -1.6], [7.2, -1.6]]

# For simulation only: the traffic light, the links that each group drives, and the SUMO lanes.
sumo:
  tls: centre
  links:
    north: [0]
    east:  [1]
    south: [2]
    west:  [3]
  lanes:
    north-1: [north-in_0]
    east-1:  [east-in_0]
    south-1: [south-in_0]
    west-1:  [west-in_0]
