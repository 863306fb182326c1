# VwV-StVO on § 37, no. 17, as quoted by auto-und-verkehr.de. RiLSA itself was not read.
version: 1
name: Germany
failureMode: flash  # usual practice, unconfirmed

# Vehicle yellow (for 50 km/h) and red-amber are the regulation's. That they suit bicycle signals is unconfirmed,
# and so is the minimum green. The maximum wait is Intergreen's own choice.
defaults:
  vehicle:    {yellow: 3, redAmber: 1, minGreen: 5, maxWait: 120}
  bicycle:    {yellow: 3, redAmber: 1, minGreen: 5, maxWait: 120}
  pedestrian: {yellow: 0, redAmber: 0, minGreen: 5, maxWait: 120}

# The strictest of a limit's rows comes first.
limits:
  - {limit: yellow, kinds: [vehicle], above: 60 km/h, min: 5, max: 5, source: VwV-StVO on § 37, confirmed: true}
  - {limit: yellow, kinds: [vehicle], above: 50 km/h, min: 4, max: 5, source: VwV-StVO on § 37, confirmed: true}
  - {limit: yellow, kinds: [vehicle], min: 3, max: 5, source: VwV-StVO on § 37, confirmed: true}
  - {limit: redAmber, kinds: [vehicle], min: 1, max: 2, source: VwV-StVO on § 37, confirmed: true}
  - {limit: yellow, kinds: [bicycle], min: 0.1, max: 5, source: sanity limit, confirmed: true}
  - {limit: minGreen, kinds: [vehicle, bicycle, pedestrian], min: 5, source: usual practice, confirmed: false}
  - {limit: clearanceTime, kinds: [pedestrian], walking: 1.2 m/s, source: usual practice, confirmed: false}
