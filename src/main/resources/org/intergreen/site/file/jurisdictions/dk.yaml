# BEK 426 is Bekendtgørelse om anvendelse af vejafmærkning, no. 426 of 2023, §§ 238 and 247.
version: 1
name: Denmark
failureMode: dark

# Vehicle times are the order's. That they hold for bicycle signals is unconfirmed.
# Pedestrian times and the maximum wait are Intergreen's own choices.
defaults:
  vehicle:    {yellow: 4, redAmber: 2, minGreen: 6, maxWait: 120}
  bicycle:    {yellow: 4, redAmber: 2, minGreen: 6, maxWait: 120}
  pedestrian: {yellow: 0, redAmber: 0, minGreen: 6, maxWait: 120}

limits:
  - {limit: yellow, kinds: [vehicle], min: 4, max: 4, source: BEK 426 of 2023, confirmed: true}
  - {limit: redAmber, kinds: [vehicle], min: 2, max: 2, source: BEK 426 of 2023, confirmed: true}
  # A site does not say which heads are arrows, so their shorter green takes a waiver.
  - limit: minGreen
    kinds: [vehicle]
    min: 6
    source: BEK 426 of 2023, which allows 4 s for one-lamp and actuated three-lamp arrows
    confirmed: true
  - {limit: yellow, kinds: [bicycle], min: 4, max: 4, source: BEK 426 of 2023 as for vehicles, confirmed: false}
  - {limit: redAmber, kinds: [bicycle], min: 2, max: 2, source: BEK 426 of 2023 as for vehicles, confirmed: false}
  # Someone who starts 2 s late must get across.
  - {limit: crossingTime, kinds: [pedestrian], min: 2, walking: 1.0 m/s, source: BEK 426 of 2023, confirmed: true}
