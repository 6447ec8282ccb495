package org.faceplate.launcher.folder;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.url.AbstractURLStreamHandlerService;
import org.osgi.service.url.URLConstants;
import org.osgi.service.url.URLStreamHandlerService;

/**
 * Opens {@code dropped:NAME}, the location of a dropped jar, which is where {@code Bundle.update()}
 * looks. The file cannot be the location, since the bundle outlives it and may run from a copy.
 */
public final class DroppedUrls extends AbstractURLStreamHandlerService {
  private static final String PROTOCOL = "dropped";

  private final Function<String, Optional<BundleJar>> running;

  private DroppedUrls(Function<String, Optional<BundleJar>> running) {
    this.running = running;
  }

  /** Registers one that asks a function for the jar that runs under an identity. */
  static void register(BundleContext context, Function<String, Optional<BundleJar>> running) {
    context.registerService(
        URLStreamHandlerService.class,
        new DroppedUrls(running),
        FrameworkUtil.asDictionary(Map.of(URLConstants.URL_HANDLER_PROTOCOL, PROTOCOL)));
  }

  /** Returns the address of the jar that runs under an identity. */
  public static String of(String identity) {
    return PROTOCOL + ":" + identity;
  }

  @Override
  public URLConnection openConnection(URL url) throws IOException {
    return running
        .apply(url.getPath())
        .orElseThrow(() -> new FileNotFoundException(url + ": no such jar runs"))
        .content()
        .toUri()
        .toURL()
        .openConnection();
  }
}
