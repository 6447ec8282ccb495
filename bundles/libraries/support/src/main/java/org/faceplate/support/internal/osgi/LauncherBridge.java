package org.faceplate.support.internal.osgi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Talks to the gateway's launcher, if there is one. The launcher can replace any bundle and so
 * shares no class with them; its services have types of the JDK, and a marker property each.
 */
public final class LauncherBridge {
  private LauncherBridge() {}

  /** Returns what tells the launcher why the jar that a bundle has now cannot be used. */
  @SuppressWarnings("unchecked")
  public static Consumer<String> rollback(BundleContext context, Bundle bundle) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    return why ->
        call(
            context,
            BiConsumer.class.getName(),
            "faceplate.rollback",
            service -> ((BiConsumer<BundleRevision, String>) service).accept(revision, why));
  }

  /** Returns a report on each file of the watched folder that is not in use. */
  @SuppressWarnings("unchecked")
  public static List<Report> folderFaults(BundleContext context) {
    List<Map<String, String>> faults = new ArrayList<>();
    call(
        context,
        Supplier.class.getName(),
        "faceplate.folder.faults",
        service -> faults.addAll(((Supplier<List<Map<String, String>>>) service).get()));
    return faults.stream().map(LauncherBridge::report).toList();
  }

  /** Returns true unless a launcher says that it runs nothing that draws, and is not about to. */
  public static boolean mayHaveApps(BundleContext context) {
    AtomicBoolean may = new AtomicBoolean(true);
    try {
      call(
          context,
          BooleanSupplier.class.getName(),
          "faceplate.apps",
          service -> may.set(((BooleanSupplier) service).getAsBoolean()));
    } catch (IllegalStateException bundleHasStopped) {
      // Then nothing is known.
    }
    return may.get();
  }

  private static Report report(Map<String, String> fault) {
    UnaryOperator<String> member = key -> requireNonNull(fault.get(key), key);
    return new Status(
            State.valueOf(member.apply("state")),
            new ReasonCode(member.apply("code")),
            member.apply("reason"))
        .report(Report.Kind.SERVICE, member.apply("name"));
  }

  private static void call(
      BundleContext context, String type, String marker, Consumer<Object> use) {
    try {
      ServiceReference<?>[] found =
          context.getServiceReferences(type, "(&(service.bundleid=0)(" + marker + "=true))");
      if (found != null) {
        use.accept(context.getService(found[0]));
        context.ungetService(found[0]);
      }
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }
}
