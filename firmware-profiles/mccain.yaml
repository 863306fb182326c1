version: 1
title: McCain Omni

evidence:
  sources:
    - "A public script that feeds simulated loops to a McCain Omni: SNMP v1, community administrator, and the backup time with no instance."
    - "usdot-fhwa-stol/carma-streets, issue 265: a McCain does not answer Econolite's private objects."
  unconfirmed:
    - "No real controller has been tried with this profile."
    - "Everything taken from that script, whose repository was not identified."
    - "The port, the MIB version, and the words in moduleMake and moduleModel."
    - "The serial settings (9600 bit/s, 8N1, station 1) are common practice, not read in a standard."

ntcip:
  makes: [mccain, omni]
  mibVersion: 2
  port: 161
  snmpVersion: v1
  community: administrator
  scalarSuffixes:
    unitBackupTime: none
