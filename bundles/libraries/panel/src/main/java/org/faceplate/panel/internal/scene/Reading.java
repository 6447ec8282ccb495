package org.faceplate.panel.internal.scene;

/**
 * A field that must be shown from its beginning to its end before a key confirms anything.
 *
 * @param subject is another one whenever the field stands for something else
 */
public record Reading(String field, long subject) {}
