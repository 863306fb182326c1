version: 1
title: Q-Free (Intelight) MaxTime

evidence:
  sources:
    - "ShawnStrasser/ATC-Signal-Replay: UDP port 161, SNMP v1, community public; version 3 objects answer; about 185 ms from a SET to its log entry on the maker's emulator."
    - "mmitss/mmitss-az (SignalController.py): the backup time is addressed with no instance."
  unconfirmed:
    - "No real controller has been tried with this profile."
    - "Whether unitBackupTime.0 also answers. The driver tries both."
    - "The words in moduleMake and moduleModel."
    - "The timeout, which is a margin over the 185 ms."
    - "The serial settings (9600 bit/s, 8N1, station 1) are common practice, not read in a standard."

ntcip:
  makes: [q-free, qfree, intelight, maxtime]
  mibVersion: 3
  port: 161
  snmpVersion: v1
  community: public
  timeoutMs: 400
  scalarSuffixes:
    unitBackupTime: none
