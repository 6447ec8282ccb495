package org.faceplate.support.internal.config;

/**
 * A text file that a configuration names.
 *
 * @param source its path, for messages
 * @param file what it held
 */
public record NamedText(String source, TextFile file) {}
