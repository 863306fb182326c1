# MUTCD 2009. Figure 4E-2 was read; sections 4D.26 and 4E.06 are as quoted by others. The 2023 edition was not read.
version: 1
name: United States
failureMode: flash

# Yellow, vehicle minimum green and maximum wait are Intergreen's own choices; the MUTCD leaves them to the engineer.
# A pedestrian group's yellow (flashing don't walk) depends on the crossing, so it has no default.
defaults:
  vehicle:    {yellow: 4, redAmber: 0, minGreen: 5, maxWait: 180}
  bicycle:    {yellow: 4, redAmber: 0, minGreen: 5, maxWait: 180}
  pedestrian: {redAmber: 0, minGreen: 7, maxWait: 180}

limits:
  - {limit: yellow, kinds: [vehicle, bicycle], min: 3, max: 6, source: MUTCD 2009 4D.26, confirmed: true}
  - {limit: redAmber, kinds: [vehicle, bicycle, pedestrian], max: 0, source: MUTCD 2009 has no red-amber, confirmed: true}
  - {limit: redClear, kinds: [vehicle, bicycle], max: 6, source: MUTCD 2009 4D.26, confirmed: true}
  - {limit: minGreen, kinds: [pedestrian], min: 7, source: MUTCD 2009 4E.06, confirmed: true}
  - {limit: pedestrianBuffer, kinds: [pedestrian], min: 3, source: MUTCD 2009 figure 4E-2, confirmed: true}
  # 3.5 ft/s.
  - {limit: clearanceTime, kinds: [pedestrian], walking: 1.0668 m/s, source: MUTCD 2009 4E.06, confirmed: true}
  # 3.0 ft/s. The rule counts from the push button, which a site does not locate, so this counts from the kerb.
  - {limit: crossingTime, kinds: [pedestrian], walking: 0.9144 m/s, source: MUTCD 2009 4E.06, confirmed: true}
