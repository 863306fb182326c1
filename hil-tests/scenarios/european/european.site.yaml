# A German main road (east and west) and a side street, with cycle lanes, crossings and permissive left turns.
# Groups are named for the side that their traffic comes from. Times are in seconds, lengths in metres.
version: 1
name: european
jurisdiction: de

assumptions:
  - The junction is invented. Saturation flows are the usual figures, not measured ones.
  - Intergreens are those of the fixed-time programme, not calculated from conflict points as RiLSA does.

# yieldsTo: groups that may be green at the same time and that turning traffic gives way to.
groups:
  north:          {kind: vehicle, yellow: 3, redAmber: 1, minGreen: 5, maxWait: 120, yieldsTo: [south, north-bike, south-bike, east-crossing, west-crossing]}
  east:           {kind: vehicle, yellow: 3, redAmber: 1, minGreen: 5, maxWait: 120, yieldsTo: [east-bike, north-crossing]}
  east-left:      {kind: vehicle, yellow: 3, redAmber: 1, minGreen: 5, maxWait: 120, yieldsTo: [west, west-bike, south-crossing]}
  south:          {kind: vehicle, yellow: 3, redAmber: 1, minGreen: 5, maxWait: 120, yieldsTo: [north, north-bike, south-bike, east-crossing, west-crossing]}
  west:           {kind: vehicle, yellow: 3, redAmber: 1, minGreen: 5, maxWait: 120, yieldsTo: [west-bike, south-crossing]}
  west-left:      {kind: vehicle, yellow: 3, redAmber: 1, minGreen: 5, maxWait: 120, yieldsTo: [east, east-bike, north-crossing]}
  north-bike:     {kind: bicycle, yellow: 2, redAmber: 1, minGreen: 5, maxWait: 120, yieldsTo: [west-crossing]}
  east-bike:      {kind: bicycle, yellow: 2, redAmber: 1, minGreen: 5, maxWait: 120, yieldsTo: [north-crossing]}
  south-bike:     {kind: bicycle, yellow: 2, redAmber: 1, minGreen: 5, maxWait: 120, yieldsTo: [east-crossing]}
  west-bike:      {kind: bicycle, yellow: 2, redAmber: 1, minGreen: 5, maxWait: 120, yieldsTo: [south-crossing]}
  north-crossing: {kind: pedestrian, yellow: 0, redAmber: 0, minGreen: 6, maxWait: 120}
  east-crossing:  {kind: pedestrian, yellow: 0, redAmber: 0, minGreen: 6, maxWait: 120}
  south-crossing: {kind: pedestrian, yellow: 0, redAmber: 0, minGreen: 6, maxWait: 120}
  west-crossing:  {kind: pedestrian, yellow: 0, redAmber: 0, minGreen: 6, maxWait: 120}

# Groups that are never off red together. List each pair from both sides.
conflicts:
  north:          [east, east-left, west, west-left, east-bike, west-bike, north-crossing, south-crossing]
  east:           [north, south, north-bike, south-bike, east-crossing, west-crossing]
  east-left:      [north, south, south-bike, east-crossing]
  south:          [east, east-left, west, west-left, east-bike, west-bike, north-crossing, south-crossing]
  west:           [north, south, north-bike, south-bike, east-crossing, west-crossing]
  west-left:      [north, south, north-bike, west-crossing]
  north-bike:     [east, west, west-left, east-bike, west-bike, north-crossing, south-crossing]
  east-bike:      [north, south, north-bike, south-bike, east-crossing, west-crossing]
  south-bike:     [east, east-left, west, east-bike, west-bike, north-crossing, south-crossing]
  west-bike:      [north, south, north-bike, south-bike, east-crossing, west-crossing]
  north-crossing: [north, south, north-bike, south-bike]
  east-crossing:  [east, east-left, west, east-bike, west-bike]
  south-crossing: [north, south, north-bike, south-bike]
  west-crossing:  [east, west, west-left, east-bike, west-bike]

# The least time from the end of green on the left to the start of each conflicting green.
intergreens:
  north:          {east: 6, east-left: 6, west: 6, west-left: 6, east-bike: 6, west-bike: 6, north-crossing: 6, south-crossing: 6}
  east:           {north: 6, south: 6, north-bike: 6, south-bike: 6, east-crossing: 6, west-crossing: 6}
  east-left:      {north: 6, south: 6, south-bike: 6, east-crossing: 6}
  south:          {east: 6, east-left: 6, west: 6, west-left: 6, east-bike: 6, west-bike: 6, north-crossing: 6, south-crossing: 6}
  west:           {north: 6, south: 6, north-bike: 6, south-bike: 6, east-crossing: 6, west-crossing: 6}
  west-left:      {north: 6, south: 6, north-bike: 6, west-crossing: 6}
  north-bike:     {east: 9, west: 9, west-left: 9, east-bike: 9, west-bike: 9, north-crossing: 9, south-crossing: 9}
  east-bike:      {north: 8, south: 8, north-bike: 8, south-bike: 8, east-crossing: 8, west-crossing: 8}
  south-bike:     {east: 9, east-left: 9, west: 9, east-bike: 9, west-bike: 9, north-crossing: 9, south-crossing: 9}
  west-bike:      {north: 8, south: 8, north-bike: 8, south-bike: 8, east-crossing: 8, west-crossing: 8}
  north-crossing: {north: 9, south: 9, north-bike: 9, south-bike: 9}
  east-crossing:  {east: 12, east-left: 12, west: 12, east-bike: 12, west-bike: 12}
  south-crossing: {north: 9, south: 9, north-bike: 9, south-bike: 9}
  west-crossing:  {east: 12, west: 12, west-left: 12, east-bike: 12, west-bike: 12}

# A lane ends at a stop line, or feeds other lanes and ends 'end' metres before the stop line.
lanes:
  north-bike-1:
    length: 333.1
    speed: 50 km/h
    saturation: 3000
    movements:
      - {group: north-bike, turn: right}
      - {group: north-bike, turn: through}
  north-1:
    length: 333.1
    speed: 50 km/h
    movements:
      - {group: north, turn: right, yieldsTo: [north-bike, west-crossing]}
      - {group: north, turn: through}
      - {group: north, turn: left, yieldsTo: [south, south-bike, east-crossing]}
  east-bike-1:
    length: 336.8
    speed: 50 km/h
    saturation: 3000
    movements:
      - {group: east-bike, turn: right}
      - {group: east-bike, turn: through}
  east-1:
    length: 52.3
    speed: 50 km/h
    movements:
      - {group: east, turn: right}
      - {group: east, turn: through}
  east-2: {group: east-left, turn: left, length: 52.3, speed: 50 km/h}
  south-bike-1:
    length: 333.1
    speed: 50 km/h
    saturation: 3000
    movements:
      - {group: south-bike, turn: right}
      - {group: south-bike, turn: through}
  south-1:
    length: 333.1
    speed: 50 km/h
    movements:
      - {group: south, turn: right, yieldsTo: [south-bike, east-crossing]}
      - {group: south, turn: through}
      - {group: south, turn: left, yieldsTo: [north, north-bike, west-crossing]}
  west-bike-1:
    length: 336.8
    speed: 50 km/h
    saturation: 3000
    movements:
      - {group: west-bike, turn: right}
      - {group: west-bike, turn: through}
  west-1:
    length: 52.3
    speed: 50 km/h
    movements:
      - {group: west, turn: right}
      - {group: west, turn: through}
  west-2: {group: west-left, turn: left, length: 52.3, speed: 50 km/h}
  east-up-1: {feeds: [east-1, east-2], end: 60.8, length: 276, speed: 50 km/h}
  west-up-1: {feeds: [west-1, west-2], end: 60.8, length: 276, speed: 50 km/h}
  west-crossing: {group: west-crossing, length: 13.6, speed: 1 m/s}
  north-crossing: {group: north-crossing, length: 10.4, speed: 1 m/s}
  east-crossing: {group: east-crossing, length: 13.6, speed: 1 m/s}
  south-crossing: {group: south-crossing, length: 10.4, speed: 1 m/s}

# distance: back from the stop line. input: in the cabinet; loops and buttons count separately.
detectors:
  north-bike-1-stop:     {kind: stop-line, lane: north-bike-1, distance: 1, length: 5, input: 1}
  north-1-stop:          {kind: stop-line, lane: north-1, distance: 1, length: 5, input: 2}
  east-bike-1-stop:      {kind: stop-line, lane: east-bike-1, distance: 1, length: 5, input: 3}
  east-1-stop:           {kind: stop-line, lane: east-1, distance: 1, length: 5, input: 4}
  east-2-stop:           {kind: stop-line, lane: east-2, distance: 1, length: 5, input: 5}
  south-bike-1-stop:     {kind: stop-line, lane: south-bike-1, distance: 1, length: 5, input: 6}
  south-1-stop:          {kind: stop-line, lane: south-1, distance: 1, length: 5, input: 7}
  west-bike-1-stop:      {kind: stop-line, lane: west-bike-1, distance: 1, length: 5, input: 8}
  west-1-stop:           {kind: stop-line, lane: west-1, distance: 1, length: 5, input: 9}
  west-2-stop:           {kind: stop-line, lane: west-2, distance: 1, length: 5, input: 10}
  north-bike-1-advance:  {kind: advance, lane: north-bike-1, distance: 20, input: 11}
  north-1-advance:       {kind: advance, lane: north-1, distance: 56, input: 12}
  east-bike-1-advance:   {kind: advance, lane: east-bike-1, distance: 20, input: 13}
  east-up-1-advance:     {kind: advance, lane: east-up-1, distance: 61, input: 14}
  south-bike-1-advance:  {kind: advance, lane: south-bike-1, distance: 20, input: 15}
  south-1-advance:       {kind: advance, lane: south-1, distance: 56, input: 16}
  west-bike-1-advance:   {kind: advance, lane: west-bike-1, distance: 20, input: 17}
  west-up-1-advance:     {kind: advance, lane: west-up-1, distance: 61, input: 18}
  west-crossing-button:  {kind: push-button, lane: west-crossing, input: 1}
  north-crossing-button: {kind: push-button, lane: north-crossing, input: 2}
  east-crossing-button:  {kind: push-button, lane: east-crossing, input: 3}
  south-crossing-button: {kind: push-button, lane: south-crossing, input: 4}

# For drawing only. Points are [east, north] of the junction's centre; one path for each movement.
geometry:
  outline: [[-7.7, 16.9], [7.7, 16.9], [8.4, 13.6], [9.2, 12.4], [10.4, 11.6], [13.7, 10.9], [13.7, -7.7], [10.4, -8.7], [9.2, -10], [8.4, -11.8], [7.7, -16.9], [-7.7, -16.9], [-8.4, -13.6], [-9.2, -12.4], [-10.4, -11.6], [-13.7, -10.9], [-13.7, 7.7], [-10.4, 8.7], [-9.2, 10], [-7.9, 14.1]]
  lanes:
    north-bike-1:
      shape: [[-4.2, 350], [-4.2, 16.9]]
      paths:
        - [[-4.2, 16.9], [-4.8, 11.3], [-6.6, 7.4], [-9.5, 5], [-13.7, 4.2]]
        - [[-4.2, 16.9], [-4.2, -16.9]]
    north-1:
      shape: [[-1.6, 350], [-1.6, 16.9]]
      paths:
        - [[-1.6, 16.9], [-2.4, 10.2], [-4.6, 5.4], [-8.4, 2.6], [-13.7, 1.6]]
        - [[-1.6, 16.9], [-1.6, -16.9]]
        - [[-1.6, 16.9], [-0.6, 8.8], [2.2, 3], [7, -0.4], [13.7, -1.6]]
    east-bike-1:
      shape: [[350, 4.2], [74, 4.2], [66, 7.4], [13.7, 7.4]]
      paths:
        - [[13.7, 7.4], [9.5, 8], [6.6, 9.8], [4.8, 12.7], [4.2, 16.9]]
        - [[13.7, 7.4], [5.5, 6.9], [-5.5, 4.7], [-13.7, 4.2]]
    east-1:
      shape: [[66, 4.8], [13.7, 4.8]]
      paths:
        - [[13.7, 4.8], [8.4, 5.6], [4.6, 7.8], [2.4, 11.6], [1.6, 16.9]]
        - [[13.7, 4.8], [5.5, 4.3], [-5.5, 2.1], [-13.7, 1.6]]
    east-2:
      shape: [[66, 1.6], [13.7, 1.6]]
      paths:
        - [[13.7, 1.6], [7, 0.4], [2.2, -3], [-0.6, -8.8], [-1.6, -16.9]]
    south-bike-1:
      shape: [[4.2, -350], [4.2, -16.9]]
      paths:
        - [[4.2, -16.9], [4.8, -11.3], [6.6, -7.4], [9.5, -5], [13.7, -4.2]]
        - [[4.2, -16.9], [4.2, 16.9]]
    south-1:
      shape: [[1.6, -350], [1.6, -16.9]]
      paths:
        - [[1.6, -16.9], [2.4, -10.2], [4.6, -5.4], [8.4, -2.6], [13.7, -1.6]]
        - [[1.6, -16.9], [1.6, 16.9]]
        - [[1.6, -16.9], [0.6, -8.8], [-2.2, -3], [-7, 0.4], [-13.7, 1.6]]
    west-bike-1:
      shape: [[-350, -4.2], [-74, -4.2], [-66, -7.4], [-13.7, -7.4]]
      paths:
        - [[-13.7, -7.4], [-9.5, -8], [-6.6, -9.8], [-4.8, -12.7], [-4.2, -16.9]]
        - [[-13.7, -7.4], [-5.5, -6.9], [5.5, -4.7], [13.7, -4.2]]
    west-1:
      shape: [[-66, -4.8], [-13.7, -4.8]]
      paths:
        - [[-13.7, -4.8], [-8.4, -5.6], [-4.6, -7.8], [-2.4, -11.6], [-1.6, -16.9]]
        - [[-13.7, -4.8], [-5.5, -4.3], [5.5, -2.1], [13.7, -1.6]]
    west-2:
      shape: [[-66, -1.6], [-13.7, -1.6]]
      paths:
        - [[-13.7, -1.6], [-7, -0.4], [-2.2, 3], [0.6, 8.8], [1.6, 16.9]]
    east-up-1:
      shape: [[350, 1.6], [74, 1.6]]
    west-up-1:
      shape: [[-350, -1.6], [-74, -1.6]]
    west-crossing:
      shape: [[-11.7, 5.2], [-11.7, -8.4]]
    north-crossing:
      shape: [[5.2, 14.9], [-5.2, 14.9]]
    east-crossing:
      shape: [[11.7, -5.2], [11.7, 8.4]]
    south-crossing:
      shape: [[-5.2, -14.9], [5.2, -14.9]]

# For simulation only: the traffic light, the links that each group drives, and the SUMO lanes.
sumo:
  tls: centre
  links:
    north:          [2, 3, 4]
    east:           [7, 8]
    east-left:      [9]
    south:          [12, 13, 14]
    west:           [17, 18]
    west-left:      [19]
    north-bike:     [0, 1]
    east-bike:      [5, 6]
    south-bike:     [10, 11]
    west-bike:      [15, 16]
    north-crossing: [20]
    east-crossing:  [21]
    south-crossing: [22]
    west-crossing:  [23]
  lanes:
    north-bike-1:   [north-in_1]
    north-1:        [north-in_2]
    east-bike-1:    [east-far_1, east-in_1]
    east-1:         [east-in_2]
    east-2:         [east-in_3]
    south-bike-1:   [south-in_1]
    south-1:        [south-in_2]
    west-bike-1:    [west-far_1, west-in_1]
    west-1:         [west-in_2]
    west-2:         [west-in_3]
    east-up-1:      [east-far_2]
    west-up-1:      [west-far_2]
    west-crossing:  [":centre_c3_0"]
    north-crossing: [":centre_c0_0"]
    east-crossing:  [":centre_c1_0"]
    south-crossing: [":centre_c2_0"]
