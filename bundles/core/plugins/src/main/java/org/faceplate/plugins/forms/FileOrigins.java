package org.faceplate.plugins.forms;

import java.io.IOException;
import java.util.Dictionary;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.faceplate.support.internal.osgi.ConfigurationTracker;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.SynchronousConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a configuration tied to its file. The Web Console saves only a form's fields, and so drops
 * the property that names the file. With it would go the device's name, and Karaf would take the
 * file for a second device.
 */
@Component(immediate = true)
public final class FileOrigins implements SynchronousConfigurationListener {
  private static final Logger LOG = LoggerFactory.getLogger(FileOrigins.class);
  private static final String ORIGIN = "felix.fileinstall.filename";

  private final ConfigurationAdmin admin;
  private final Map<String, Object> origins = new ConcurrentHashMap<>();

  /** Called by Declarative Services. */
  @Activate
  public FileOrigins(@Reference ConfigurationAdmin admin) {
    this.admin = admin;
    look(pid -> true);
  }

  @Override
  public void configurationEvent(ConfigurationEvent event) {
    if (event.getType() == ConfigurationEvent.CM_DELETED) {
      origins.remove(event.getPid());
    } else if (event.getPid().startsWith("faceplate.")) {
      look(event.getPid()::equals);
    }
  }

  private void look(Predicate<String> pids) {
    try {
      for (Configuration configuration : ConfigurationTracker.all(admin)) {
        if (pids.test(configuration.getPid())) {
          keepOrigin(configuration);
        }
      }
    } catch (IOException e) {
      LOG.warn("A configuration may have lost the name of its file", e);
    } catch (IllegalStateException deletedMeanwhile) {
      // Then it needs no file.
    }
  }

  private void keepOrigin(Configuration configuration) throws IOException {
    Dictionary<String, Object> properties = configuration.getProperties();
    Object origin = properties.get(ORIGIN);
    Object before = origins.get(configuration.getPid());
    if (origin != null) {
      origins.put(configuration.getPid(), origin);
    } else if (before != null) {
      properties.put(ORIGIN, before);
      configuration.update(properties);
    }
  }
}
