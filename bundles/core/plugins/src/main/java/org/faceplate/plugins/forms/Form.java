package org.faceplate.plugins.forms;

import java.io.InputStream;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.Settings;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.ObjectClassDefinition;

/** A declaration as Metatype. */
record Form(Configurable declaration) implements ObjectClassDefinition {
  @Override
  public String getName() {
    return declaration.title();
  }

  @Override
  public String getID() {
    return declaration.pid();
  }

  @Override
  public String getDescription() {
    return "As a file, this is "
        + declaration.pid()
        + (declaration.isFactory() ? "-NAME" : "")
        + ".cfg.";
  }

  @Override
  public AttributeDefinition[] getAttributeDefinitions(int filter) {
    return declaration.settings().stream()
        .filter(setting -> declaration.isFactory() || !setting.key().equals(Settings.NAME.key()))
        .filter(setting -> filter == ALL || setting.isRequired() == (filter == REQUIRED))
        .map(FormField::new)
        .toArray(AttributeDefinition[]::new);
  }

  @Override
  public @Nullable InputStream getIcon(int size) {
    return null;
  }
}
