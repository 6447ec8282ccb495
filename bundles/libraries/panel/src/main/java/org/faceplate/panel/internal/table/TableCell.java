package org.faceplate.panel.internal.table;

/**
 * One filled cell, with what its row and its column say of it.
 *
 * @param heading the common, the KI pin, or the kind of table
 * @param pin the number of the S, KS or P pin; in a table of glyphs, the code point
 */
record TableCell(Label heading, int pin, String text, Place place) {}
