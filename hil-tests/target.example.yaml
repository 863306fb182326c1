# A bench controller for hil-tests/run --target: see docs/hil-tests.md. Paths count from this file's folder.
version: 1

# The suite takes control and causes faults. Take the # away only if this is true.
# statement: This controller is on a bench and drives no street.

# A site file with cabinet.link, as probe drafts it.
site: bench.site.yaml

# Only if the far end takes the emulator's orders, and keeps its record of the lamps.
# orders: 127.0.0.1:7161
# record: street.csv
