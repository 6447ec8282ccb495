package org.faceplate.support.internal.osgi;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Tells a stop, which must be visible, from a swap, which must not. */
public final class Stops {
  private Stops() {}

  /** Returns whether the whole framework is going down. */
  public static boolean isFrameworkStopping(BundleContext context) {
    return context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).getState() == Bundle.STOPPING;
  }
}
