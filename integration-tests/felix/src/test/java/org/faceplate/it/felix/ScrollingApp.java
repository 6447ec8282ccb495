package org.faceplate.it.felix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.faceplate.api.display.Picture;
import org.faceplate.api.screen.Screen;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** An app in a bundle of its own, whose text scrolls and whose backlight is on. */
public final class ScrollingApp implements org.osgi.framework.BundleActivator, Screen {
  static final String TEXT = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  static String jar(Path folder) throws IOException {
    return Jars.bundle(
        folder,
        ScrollingApp.class,
        Map.of(
            Constants.BUNDLE_ACTIVATOR,
            ScrollingApp.class.getName(),
            Constants.IMPORT_PACKAGE,
            "org.osgi.framework,org.faceplate.api.display,org.faceplate.api.screen,org.faceplate.api.keys"),
        Map.of());
  }

  @Override
  public void start(BundleContext context) {
    context.registerService(
        Screen.class, this, FrameworkUtil.asDictionary(Map.of("faceplate.screen.id", "alphabet")));
  }

  @Override
  public void stop(BundleContext context) {}

  @Override
  public void draw(Picture picture) {
    picture.text(TEXT).output("BACKLIGHT", true);
  }
}
