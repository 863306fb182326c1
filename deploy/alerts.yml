# Prometheus alert rules for Intergreen. They expect the scrape job to be called "intergreen".
# Junctions in hil raise no alert about their cabinet, and only those in cabinet mode about control.
groups:
  - name: intergreen
    rules:
      - alert: IntergreenUnreachable
        expr: up{job="intergreen"} == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }}: the console cannot be scraped. The monitor may still be running the junction."

      - alert: IntergreenFaultLatched
        expr: intergreen_fault_latched == 1 unless on (job, instance) intergreen_mode{mode="hil"} == 1
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }}: a fault is latched, and waits for an operator's reset."

      - alert: IntergreenControlLoopDown
        expr: intergreen_alive == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }}: the monitor does not report, or no plan is being made."

      - alert: IntergreenCabinetLost
        expr: intergreen_health{part="link"} == 2 unless on (job, instance) intergreen_mode{mode="hil"} == 1
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }}: the cabinet does not answer."

      - alert: IntergreenNotControlling
        expr: intergreen_monitor_state{state="controlling"} == 0 and on (job, instance) intergreen_mode{mode="cabinet"} == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }}: the mode is cabinet, but the planner is not in control."

      - alert: IntergreenRuleBroken
        expr: increase(intergreen_monitor_violations_total[10m]) > 0 unless on (job, instance) intergreen_mode{mode="hil"} == 1
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }}: the lamps have broken a rule of the site file."

      - alert: IntergreenRequestsRefused
        expr: increase(intergreen_monitor_refusals_total[10m]) > 0 and on (job, instance) intergreen_mode{mode="cabinet"} == 1
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }}: the monitor has refused a request of the planner."

      - alert: IntergreenMissingCycles
        expr: rate(intergreen_missed_cycles_total[5m]) > 0.05 and on (job, instance) intergreen_mode{mode="cabinet"} == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }}: more than one plan in twenty is late."

      - alert: IntergreenSensorTrouble
        expr: intergreen_health{part="sensors"} > 0 and on (job, instance) intergreen_mode{mode="cabinet"} == 1
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }}: a detector or the track feed has an alarm."

      - alert: IntergreenWarning
        expr: intergreen_warnings > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }}: a warning stands, such as a full disk. The console tells which."

      - alert: IntergreenRestarting
        expr: resets(intergreen_cycles_total[30m]) >= 3
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }}: the gateway has restarted three times in half an hour."
