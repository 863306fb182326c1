package org.intergreen.cli;

import picocli.CommandLine.Command;

@Command(name = "audit", description = "Judges a recorded log.")
final class AuditCommand {}
