package org.intergreen.cli;

import picocli.CommandLine.Command;

@Command(name = "emulate", description = "Runs a cabinet in real time.")
final class EmulateCommand {}
