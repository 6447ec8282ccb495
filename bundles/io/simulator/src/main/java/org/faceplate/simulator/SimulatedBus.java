package org.faceplate.simulator;

import java.util.Optional;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.model.ChipModelFactory;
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
@Component(service = {})
public final class SimulatedBus {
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
    Guard.logged("A factory of chip models", () -> models.add(factory));
    Optional.ofNullable(registration).ifPresent(backEnd -> backEnd.setProperties(null));
  }

  /** Forgets nothing, as a real chip stays on its board while its plug-in is replaced. */
  void keepModels(ChipModelFactory factory) {}
}
