package org.faceplate.support.internal.osgi;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.Guard;

/** A plug-in's service, with a copy of its declaration that can be read without calling it. */
public final class InstalledPlugin<T extends Configurable> {
  private static final Pattern PID = Pattern.compile("faceplate(\\.[A-Za-z0-9_]+)+");

  private record Declaration(String pid, String title, List<Setting<?>> settings, boolean isFactory)
      implements Configurable {}

  private final T service;
  private final Configurable declaration;
  private final String bundle;
  private final Consumer<String> onUnusable;

  /**
   * Asks a plug-in for its declaration, and throws whatever that throws.
   *
   * @param bundle the symbolic name of its bundle
   * @param onUnusable is told why the plug-in failed at its first use, so that it can be rolled
   *     back
   */
  public InstalledPlugin(T service, String bundle, Consumer<String> onUnusable) {
    this.service = service;
    this.bundle = bundle;
    this.onUnusable = onUnusable;
    declaration =
        new Declaration(
            service.pid(),
            requireNonNull(service.title(), "title() is null"),
            Settings.declaredBy(service),
            service.isFactory());
    if (!PID.matcher(declaration.pid()).matches()) {
      throw new IllegalArgumentException(
          Refusal.quote(declaration.pid())
              + " is no PID; begin it with faceplate. and use letters, digits and '.', but no"
              + " hyphen");
    }
  }

  /** Returns the plug-in. Every call to it must be guarded. */
  public T service() {
    return service;
  }

  String bundle() {
    return bundle;
  }

  /** Returns its PID, its title and all its settings, the common ones included. */
  public Configurable declaration() {
    return declaration;
  }

  /** Returns the status of something that it has failed; {@code how} goes on from its name. */
  public Status failure(String how) {
    return new Status(
        State.OFFLINE,
        ReasonCode.PLUGIN_FAILED,
        "the plug-in " + bundle + " " + how + "; put back a jar of it that works");
  }

  /** Says that it has failed before it had ever served some configuration. */
  void failedAtFirstUse(String how) {
    Guard.logged("Asking for a rollback", () -> onUnusable.accept("it " + how));
  }
}
