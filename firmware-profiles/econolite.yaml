version: 1
title: Econolite ASC/3, Cobalt and EOS

evidence:
  sources:
    - "mmitss/mmitss-az (config/speedway-sample, StandardMib.py): UDP port 501, SNMP v1, community public for writes too, and the backup time at instance .1."
    - "mmitss/mmitss-az (EconoliteMib.py, SignalController.py): the standard phase table shows timing plan 1 only, and the running plan is in a private table."
    - "rhansen-itd/ntcip (snmp_client.py): Cobalt and EOS on port 501 with community administrator, one object to a GET to avoid tooBig."
  unconfirmed:
    - "No real controller has been tried with this profile."
    - "The true limit on objects in a request. One is what a working client uses; a higher maxVarbinds is faster, and the driver splits a request that is too big."
    - "Whether unitBackupTime.0 also answers. The driver tries both."
    - "The words in moduleMake and moduleModel, and the MIB version of each firmware."
    - "The serial settings (9600 bit/s, 8N1, station 1) are common practice, not read in a standard."

ntcip:
  makes: [econolite, cobalt, asc/3, eos]
  mibVersion: 2
  port: 501
  snmpVersion: v1
  community: public
  maxVarbinds: 1
  scalarSuffixes:
    unitBackupTime: ".1"
  timingPlans:
    activePlan: 1.3.6.1.4.1.1206.3.5.2.1.22.0
    columns:
      phaseWalk: 1.3.6.1.4.1.1206.3.5.2.1.2.1.3
      phasePedestrianClear: 1.3.6.1.4.1.1206.3.5.2.1.2.1.6
      phaseMinimumGreen: 1.3.6.1.4.1.1206.3.5.2.1.2.1.9
      phasePassage: 1.3.6.1.4.1.1206.3.5.2.1.2.1.13
      phaseMaximum1: 1.3.6.1.4.1.1206.3.5.2.1.2.1.15
      phaseYellowChange: 1.3.6.1.4.1.1206.3.5.2.1.2.1.18
      phaseRedClear: 1.3.6.1.4.1.1206.3.5.2.1.2.1.19
