package org.faceplate.operator.plan;

import java.util.List;

/**
 * A text with values in it, such as {@code "{mode} {power:1}"}.
 *
 * @param texts what stands before each value, and then what follows the last
 */
public record Template(List<String> texts, List<TagView> values) {}
