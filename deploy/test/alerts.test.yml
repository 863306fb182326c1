# promtool test rules deploy/test/alerts.test.yml
rule_files: [../alerts.yml]
tests:
  - name: a latched fault is an alert at the real cabinet, and not in hil or while it is unknown
    interval: 1m
    input_series:
      - {series: 'intergreen_fault_latched{job="intergreen",instance="street"}', values: 0 1 1}
      - {series: 'intergreen_mode{job="intergreen",instance="street",mode="hil"}', values: 0 0 0}
      - {series: 'intergreen_fault_latched{job="intergreen",instance="bench"}', values: 1 1 1}
      - {series: 'intergreen_mode{job="intergreen",instance="bench",mode="hil"}', values: 1 1 1}
      - {series: 'intergreen_fault_latched{job="intergreen",instance="starting"}', values: NaN NaN NaN}
    alert_rule_test:
      - {eval_time: 0m, alertname: IntergreenFaultLatched}
      - eval_time: 2m
        alertname: IntergreenFaultLatched
        exp_alerts:
          - exp_labels: {job: intergreen, instance: street, severity: critical}
            exp_annotations: {summary: "street: a fault is latched, and waits for an operator's reset."}

  - name: not controlling is an alert after five minutes in cabinet, and never in shadow
    interval: 1m
    input_series:
      - {series: 'intergreen_monitor_state{job="intergreen",instance="live",state="controlling"}', values: 0x6}
      - {series: 'intergreen_mode{job="intergreen",instance="live",mode="cabinet"}', values: 1x6}
      - {series: 'intergreen_monitor_state{job="intergreen",instance="shadow",state="controlling"}', values: 0x6}
      - {series: 'intergreen_mode{job="intergreen",instance="shadow",mode="cabinet"}', values: 0x6}
    alert_rule_test:
      - {eval_time: 4m, alertname: IntergreenNotControlling}
      - eval_time: 6m
        alertname: IntergreenNotControlling
        exp_alerts:
          - exp_labels: {job: intergreen, instance: live, state: controlling, severity: warning}
            exp_annotations: {summary: "live: the mode is cabinet, but the planner is not in control."}
