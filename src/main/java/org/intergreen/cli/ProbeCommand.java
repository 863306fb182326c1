package org.intergreen.cli;

import picocli.CommandLine.Command;

@Command(name = "probe", description = "Reads a controller and drafts a site.")
final class ProbeCommand {}
