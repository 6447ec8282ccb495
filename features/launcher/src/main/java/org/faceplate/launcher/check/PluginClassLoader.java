package org.faceplate.launcher.check;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Loads a folder's jars, which come before the gateway's own drivers and back ends. */
final class PluginClassLoader extends URLClassLoader {
  private static final Pattern SHARED =
      Pattern.compile(
          "(javax?|org\\.osgi|org\\.slf4j|org\\.faceplate(?!\\.(driver|lines)\\.))\\..*");

  private PluginClassLoader(URL[] jars) {
    super(jars, PluginClassLoader.class.getClassLoader());
  }

  /** Takes jars, oldest first. Of two with one class, the newer counts. */
  static ClassLoader of(List<Path> jars) throws IOException {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[urls.length - 1 - i] = jars.get(i).toUri().toURL();
    }
    return new PluginClassLoader(urls);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      boolean own =
          findLoadedClass(name) == null
              && !SHARED.matcher(name).matches()
              && findResource(name.replace('.', '/') + ".class") != null;
      return own ? findClass(name) : super.loadClass(name, resolve);
    }
  }
}
