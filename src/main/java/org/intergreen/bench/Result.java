package org.intergreen.bench;

import java.util.List;

/**
 * What a command has to say when it is done.
 *
 * @param finding whether it found something that should fail it
 */
public record Result(List<String> lines, boolean finding) {}
