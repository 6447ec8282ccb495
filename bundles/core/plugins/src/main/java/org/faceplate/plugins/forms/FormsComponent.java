package org.faceplate.plugins.forms;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.keypad.KeypadDriver;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.support.internal.osgi.PluginTracker;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.MetaTypeProvider;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/**
 * Registers a Metatype provider for each plug-in. It stays, as configurations do, while the plug-in
 * is away.
 */
@Component(service = {})
public final class FormsComponent {
  private final BundleContext context;
  private final List<PluginTracker<?>> trackers;
  private final Queue<ServiceRegistration<?>> registrations = new ConcurrentLinkedQueue<>();
  private final Map<String, LatestForm> forms = new ConcurrentHashMap<>();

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
    registrations.forEach(ServiceRegistration::unregister);
  }

  private <T extends Configurable> PluginTracker<T> track(Class<T> type) {
    return new PluginTracker<>(context, type, this::add, plugin -> {});
  }

  private void add(InstalledPlugin<?> plugin) {
    Configurable declaration = plugin.declaration();
    LatestForm fresh = new LatestForm(new Form(declaration));
    LatestForm known = forms.putIfAbsent(declaration.pid(), fresh);
    if (known != null) {
      known.form = fresh.form;
      return;
    }
    String key =
        declaration.isFactory()
            ? MetaTypeProvider.METATYPE_FACTORY_PID
            : MetaTypeProvider.METATYPE_PID;
    registrations.add(
        context.registerService(
            MetaTypeProvider.class,
            fresh,
            FrameworkUtil.asDictionary(Map.of(key, declaration.pid()))));
  }

  private static final class LatestForm implements MetaTypeProvider {
    volatile Form form;

    LatestForm(Form form) {
      this.form = form;
    }

    @Override
    public ObjectClassDefinition getObjectClassDefinition(String id, @Nullable String locale) {
      return form;
    }

    @Override
    public String @Nullable [] getLocales() {
      return null;
    }
  }
}
