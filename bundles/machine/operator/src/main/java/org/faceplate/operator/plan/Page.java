package org.faceplate.operator.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One page. It has either a value or a text.
 *
 * @param label may be empty
 * @param fields what the panel's other fields show meanwhile
 */
public record Page(
    String label, Optional<TagView> value, Optional<Template> text, Map<String, Template> fields) {

  /** Returns the tags in its main field. */
  public List<String> tags() {
    return Stream.concat(value.stream(), text.stream().flatMap(own -> own.values().stream()))
        .map(TagView::tag)
        .toList();
  }
}
