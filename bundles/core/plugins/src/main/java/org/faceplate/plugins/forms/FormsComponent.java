package org.faceplate.plugins.forms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.keypad.KeypadDriver;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.support.internal.osgi.PluginTracker;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.MetaTypeProvider;
import org.osgi.service.metatype.MetaTypeService;

/** Registers a Metatype provider for each plug-in that is there. */
@Component(service = {})
public final class FormsComponent {
  private final BundleContext context;
  private final List<PluginTracker<?>> trackers;
  private final Map<InstalledPlugin<?>, ServiceRegistration<MetaTypeProvider>> forms =
      new ConcurrentHashMap<>();

  /** Called by Declarative Services, once the package of the Metatype service can be imported. */
  @Activate
  public FormsComponent(BundleContext context, @Reference MetaTypeService metatype) {
    this.context = context;
    trackers =
        List.of(
            track(ChipDriver.class),
            track(LinesBackEnd.class),
            track(KeypadDriver.class),
            track(ConfigurationCheck.class));
    trackers.forEach(PluginTracker::open);
  }

  @Deactivate
  void deactivate() {
    trackers.forEach(PluginTracker::close);
  }

  private <T extends Configurable> PluginTracker<T> track(Class<T> type) {
    return new PluginTracker<>(
        context,
        type,
        this::add,
        plugin ->
            Optional.ofNullable(forms.remove(plugin)).ifPresent(ServiceRegistration::unregister));
  }

  private void add(InstalledPlugin<?> plugin) {
    Configurable declaration = plugin.declaration();
    String key =
        declaration.isFactory()
            ? MetaTypeProvider.METATYPE_FACTORY_PID
            : MetaTypeProvider.METATYPE_PID;
    forms.put(
        plugin,
        context.registerService(
            MetaTypeProvider.class,
            new Form(declaration),
            FrameworkUtil.asDictionary(Map.of(key, declaration.pid()))));
  }
}
