# No country's rules: for simulated junctions. The limits only catch gross slips.
version: 1
name: no country's rules, sanity limits only
failureMode: flash

# All of these are Intergreen's own choices.
defaults:
  vehicle:    {yellow: 3, redAmber: 0, minGreen: 5, maxWait: 120}
  bicycle:    {yellow: 3, redAmber: 0, minGreen: 5, maxWait: 120}
  pedestrian: {yellow: 0, redAmber: 0, minGreen: 5, maxWait: 120}

limits:
  - {limit: yellow, kinds: [vehicle], min: 0.1, max: 60, source: sanity limit, confirmed: true}
  - {limit: yellow, kinds: [bicycle, pedestrian], max: 120, source: sanity limit, confirmed: true}
  - {limit: redAmber, kinds: [vehicle, bicycle, pedestrian], max: 60, source: sanity limit, confirmed: true}
