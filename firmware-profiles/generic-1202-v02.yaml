version: 1
title: Any NTCIP 1202 v02 controller

evidence:
  sources:
    - "The MIBs of NTCIP 1202 v02.18 and NTCIP 1201 v02.27."
  unconfirmed:
    - "No real controller has been tried with this profile."
    - "How hold, omit and force-off interact is left to NEMA TS 2, which was not read."
    - "484 bytes, about 20 objects, is taken as the largest message that every agent accepts."
    - "The serial settings (9600 bit/s, 8N1, station 1) are common practice, not read in a standard."

ntcip:
  mibVersion: 2
  port: 161
  snmpVersion: v1
  community: public
  timeoutMs: 300
  maxVarbinds: 20
  baud: 9600
  station: 1
