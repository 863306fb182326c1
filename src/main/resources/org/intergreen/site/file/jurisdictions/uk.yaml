# No regulation was read: the times are second-hand, from mocktheorytest.com and kbrhorse.net.
version: 1
name: United Kingdom
failureMode: dark  # usual practice, unconfirmed

# Vehicle and bicycle times are unconfirmed. Pedestrian times and the maximum wait are Intergreen's own choices.
defaults:
  vehicle:    {yellow: 3, redAmber: 2, minGreen: 7, maxWait: 120}
  bicycle:    {yellow: 3, redAmber: 2, minGreen: 7, maxWait: 120}
  pedestrian: {yellow: 0, redAmber: 0, minGreen: 6, maxWait: 120}

limits:
  # 3 s and 2 s, each within 0.25 s.
  - {limit: yellow, kinds: [vehicle, bicycle], min: 2.8, max: 3.2, source: second-hand accounts, confirmed: false}
  - {limit: redAmber, kinds: [vehicle, bicycle], min: 1.8, max: 2.2, source: second-hand accounts, confirmed: false}
  - {limit: minGreen, kinds: [vehicle], min: 7, source: usual practice, confirmed: false}
  - {limit: clearanceTime, kinds: [pedestrian], walking: 1.2 m/s, source: usual practice, confirmed: false}
