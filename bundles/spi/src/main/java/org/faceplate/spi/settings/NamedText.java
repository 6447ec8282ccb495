package org.faceplate.spi.settings;

/**
 * A text file that a configuration names.
 *
 * @param source its path, for messages
 * @param file what it held
 */
public record NamedText(String source, TextFile file) {}
