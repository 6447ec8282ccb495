package org.faceplate.plugins.forms;

import org.faceplate.spi.settings.Setting;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;

/** A setting as Metatype. */
record FormField(Setting<?> setting) implements AttributeDefinition {
  @Override
  public String getName() {
    return setting.key();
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
    return switch (setting.kind()) {
      case INTEGER -> INTEGER;
      case FLAG -> BOOLEAN;
      case SECRET -> PASSWORD;
      case TEXT, LIST, FILE -> STRING;
    };
  }

  @Override
  public String @Nullable [] getOptionValues() {
    return setting.options().isEmpty() ? null : setting.options().toArray(String[]::new);
  }

  @Override
  public String @Nullable [] getOptionLabels() {
    return getOptionValues();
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
        .orElse(null);
  }
}
