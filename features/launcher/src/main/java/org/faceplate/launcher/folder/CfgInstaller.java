package org.faceplate.launcher.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.faceplate.spi.settings.Refusal;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Gives Config Admin the folder's .cfg files. It reads them and never writes them. */
final class CfgInstaller {
  /** Tells the bundle that serves a configuration why its file could not be read. */
  private static final String FAULT = "faceplate.file.fault";

  private final BundleContext context;
  private final FolderFaults faults;

  CfgInstaller(BundleContext context, FolderFaults faults) {
    this.context = context;
    this.faults = faults;
  }

  /** Applies a file that is new or edited, or has gone. One with a fault changes nothing. */
  void changed(Path path, boolean present) {
    CfgFile file = new CfgFile(path);
    faults.clear(path);
    ServiceReference<ConfigurationAdmin> reference =
        context.getServiceReference(ConfigurationAdmin.class);
    try {
      ConfigurationAdmin admin = reference == null ? null : context.getService(reference);
      if (admin == null) {
        throw new IOException("Config Admin is not running");
      }
      Configuration configuration =
          file.name().isPresent()
              ? admin.getFactoryConfiguration(file.pid(), file.name().get(), "?")
              : admin.getConfiguration(file.pid(), "?");
      if (present) {
        update(configuration, file);
      } else {
        configuration.delete();
      }
    } catch (IOException | RuntimeException e) {
      faults.refuseConfiguration(
          path,
          path
              + ": cannot be applied ("
              + e.getMessage()
              + "); mend that, and save the file again");
    }
  }

  private void update(Configuration configuration, CfgFile file) throws IOException {
    try {
      configuration.updateIfDifferent(
          FrameworkUtil.asDictionary(withoutCaseTwins(file, file.read(context))));
    } catch (Refusal e) {
      if (!file.pid().startsWith("faceplate.")) {
        faults.refuseConfiguration(file.path(), e.getMessage());
        return;
      }
      // So that the fault shows in the status of the bus or the device that the file is for.
      Dictionary<String, Object> kept = configuration.getProperties();
      Map<String, Object> properties =
          kept == null ? file.origin() : new HashMap<>(FrameworkUtil.asMap(kept));
      properties.put(FAULT, e.getMessage());
      configuration.update(FrameworkUtil.asDictionary(properties));
    }
  }

  private static Map<String, Object> withoutCaseTwins(CfgFile file, Map<String, Object> properties)
      throws Refusal {
    Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String key : properties.keySet()) {
      if (!keys.add(key)) {
        throw new Refusal(
            file.path() + ": " + key + " is set twice, in small and in capital letters; keep one");
      }
    }
    return properties;
  }
}
