version: 1
title: Trafficware (Cubic, Naztec)

evidence:
  sources:
    - "udotdevelopment/ATSPM (Configuration.cs): UDP port 161, in a table that gives 161 for every make."
  unconfirmed:
    - "No real controller has been tried with this profile."
    - "Everything but the port. No quirk is known, so this is the plain standard."
    - "The words in moduleMake and moduleModel."

ntcip:
  makes: [trafficware, naztec, cubic]
  mibVersion: 2
  port: 161
  snmpVersion: v1
  community: public
