version: 1
title: Any NTCIP 1202 v03 controller

evidence:
  sources:
    - "The MIB of NTCIP 1202 v03.28, in which every object shared with v02 keeps its OID."
  unconfirmed:
    - "No real controller has been tried with this profile."
    - "How hold, omit and force-off interact is left to NEMA TS 2, which was not read."
    - "Version 3 of the standard does not mean SNMP v3; which SNMP versions a controller speaks depends on its firmware."
    - "The serial settings (9600 bit/s, 8N1, station 1) are common practice, not read in a standard."

ntcip:
  mibVersion: 3
  port: 161
  snmpVersion: v1
  community: public
  timeoutMs: 300
  maxVarbinds: 20
  baud: 9600
  station: 1
