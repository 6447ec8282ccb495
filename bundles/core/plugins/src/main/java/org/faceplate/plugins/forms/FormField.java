package org.faceplate.plugins.forms;

import java.util.ArrayList;
import java.util.List;
import org.faceplate.spi.settings.Setting;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;

/** A setting as Metatype. */
record FormField(Setting<?> setting) implements AttributeDefinition {
  @Override
  public String getName() {
    return Labels.of(setting.key());
  }

  @Override
  public String getID() {
    return setting.key();
  }

  @Override
  public String getDescription() {
    return setting.description();
  }

  @Override
  public int getCardinality() {
    return setting.kind() == Setting.Kind.LIST ? Integer.MAX_VALUE : 0;
  }

  @Override
  public int getType() {
    if (mayBeUnset()) {
      return STRING;
    }
    return switch (setting.kind()) {
      case INTEGER -> INTEGER;
      case FLAG -> BOOLEAN;
      case SECRET -> PASSWORD;
      case TEXT, LIST, FILE -> STRING;
    };
  }

  @Override
  public String @Nullable [] getOptionValues() {
    return options("");
  }

  @Override
  public String @Nullable [] getOptionLabels() {
    return options("(not set)");
  }

  @Override
  public String validate(@Nullable String value) {
    if (value == null || value.isBlank()) {
      return setting.isRequired() ? setting.key() + " is missing" : "";
    }
    return setting.faultOf(value.strip()).orElse("");
  }

  @Override
  public String @Nullable [] getDefaultValue() {
    return setting
        .defaultText()
        .map(text -> getCardinality() == 0 ? new String[] {text} : text.split(","))
        .orElse(mayBeUnset() ? new String[] {""} : null);
  }

  /**
   * A drop-down or a check box always has a value, so saving it would set what the user left out.
   */
  private boolean mayBeUnset() {
    return !setting.isRequired()
        && setting.defaultText().isEmpty()
        && (setting.kind() == Setting.Kind.FLAG || !setting.options().isEmpty());
  }

  private String @Nullable [] options(String unset) {
    List<String> options = new ArrayList<>(setting.options());
    if (mayBeUnset()) {
      options.addAll(options.isEmpty() ? List.of("true", "false") : List.of());
      options.add(0, unset);
    }
    return options.isEmpty() ? null : options.toArray(String[]::new);
  }
}
