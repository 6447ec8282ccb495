package org.faceplate.launcher.check;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Loads one jar of a folder. As in a framework, its own classes come first, so that two jars may
 * hold classes of one name. What it lacks comes from the gateway, or else from the folder's others.
 */
final class PluginClassLoader extends URLClassLoader {
  private static final Pattern SHARED =
      Pattern.compile(
          "(javax?|org\\.osgi|org\\.slf4j|org\\.faceplate(?!\\.(driver|lines|opcua)\\.))\\..*");

  private final Collection<PluginClassLoader> neighbours;

  private PluginClassLoader(Path jar, Collection<PluginClassLoader> neighbours) throws IOException {
    super(new URL[] {jar.toUri().toURL()}, PluginClassLoader.class.getClassLoader());
    this.neighbours = neighbours;
  }

  /** Returns a loader for each jar. */
  static Map<Path, ClassLoader> of(List<Path> jars) throws IOException {
    Map<Path, PluginClassLoader> loaders = new LinkedHashMap<>();
    for (Path jar : jars) {
      loaders.put(jar, new PluginClassLoader(jar, loaders.values()));
    }
    return Map.copyOf(loaders);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (has(name)) {
      return own(name);
    }
    try {
      return getParent().loadClass(name);
    } catch (ClassNotFoundException e) {
      return neighbours.stream()
          .filter(other -> other.has(name))
          .findFirst()
          .orElseThrow(() -> e)
          .own(name);
    }
  }

  private boolean has(String name) {
    return !SHARED.matcher(name).matches()
        && findResource(name.replace('.', '/') + ".class") != null;
  }

  private synchronized Class<?> own(String name) throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    return loaded == null ? findClass(name) : loaded;
  }
}
