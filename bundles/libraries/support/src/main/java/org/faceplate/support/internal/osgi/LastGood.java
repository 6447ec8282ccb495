package org.faceplate.support.internal.osgi;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.osgi.framework.Constants;

/**
 * The last good configuration of a component that reads its own, and the faults of the present one.
 *
 * @param <T> the configuration as read
 */
public final class LastGood<T> {
  private final Configurable declaration;
  private final Function<Settings, T> reader;
  private volatile Optional<T> value = Optional.empty();
  private volatile Optional<String> refusal = Optional.empty();
  private volatile String name;
  private volatile Report.Facts facts = Report.Facts.NONE;

  /** Creates one that has no configuration yet. */
  public LastGood(Configurable declaration, Function<Settings, T> reader) {
    this.declaration = declaration;
    this.reader = reader;
    name = declaration.pid();
  }

  /** Reads a configuration, and returns it unless it is refused. */
  public Optional<T> read(Map<String, ?> properties) {
    Settings settings = new Settings(properties);
    name = settings.serviceName(declaration.pid());
    facts =
        properties.containsKey(Constants.SERVICE_PID)
            ? Report.Facts.configuredBy(settings.place())
            : Report.Facts.NONE;
    T fresh = reader.apply(settings);
    try {
      settings.finish(declaration);
      value = Optional.of(fresh);
      refusal = Optional.empty();
      return value;
    } catch (Refusal e) {
      refusal = Optional.of(e.getMessage());
      return Optional.empty();
    }
  }

  /** Returns the last configuration that was good. */
  public Optional<T> value() {
    return value;
  }

  /** Returns the faults of the present configuration. */
  public Optional<String> refusal() {
    return refusal;
  }

  /** Returns those faults as the problem of something that runs all the same. */
  public Optional<Problem> refusedEdit() {
    return refusal.map(Problem::refusedEdit);
  }

  /** Returns whether Config Admin has given it a configuration, good or bad. */
  public boolean isConfigured() {
    return facts.configuration().isPresent();
  }

  /** Returns what the status calls it. */
  public String name() {
    return name;
  }

  /** Returns its report. */
  public Report report(Status status, Map<String, String> details, Map<String, Long> counters) {
    return status.report(Report.Kind.SERVICE, name, false, facts, details, counters);
  }
}
