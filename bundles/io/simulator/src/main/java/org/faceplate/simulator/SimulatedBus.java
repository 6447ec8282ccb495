package org.faceplate.simulator;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.Guard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Registers the simulated back end, and has its buses read again when a plug-in brings models. */
@Component(service = Reporter.class, immediate = true)
public final class SimulatedBus implements Reporter {
  private final IdentityHashMap<ChipModelFactory, Report> failures = new IdentityHashMap<>();
  private final ChipModels models = new ChipModels();
  private volatile @Nullable ServiceRegistration<LinesBackEnd> registration;

  @Reference private @Nullable SimulatorService simulator;

  @Activate
  void activate(BundleContext context) {
    registration =
        context.registerService(LinesBackEnd.class, new SimulatedBackEnd(models, simulator), null);
  }

  @Deactivate
  void deactivate() {
    Optional.ofNullable(registration).ifPresent(ServiceRegistration::unregister);
    registration = null;
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "keepModels")
  void addModels(ChipModelFactory factory) {
    try {
      models.add(factory);
    } catch (Throwable thrown) {
      Guard.log("A factory of chip models", thrown);
      Report report =
          new Status(
                  State.REFUSED,
                  ReasonCode.PLUGIN_FAILED,
                  "this factory of chip models throws " + Guard.describe(thrown) + "; mend its jar")
              .report(Report.Kind.SERVICE, factory.getClass().getName());
      synchronized (this) {
        failures.put(factory, report);
      }
    }
    Optional.ofNullable(registration).ifPresent(backEnd -> backEnd.setProperties(null));
  }

  /** Forgets no model, as a real chip stays on its board while its plug-in is replaced. */
  synchronized void keepModels(ChipModelFactory factory) {
    failures.remove(factory);
  }

  @Override
  public synchronized List<Report> reports() {
    return List.copyOf(failures.values());
  }
}
