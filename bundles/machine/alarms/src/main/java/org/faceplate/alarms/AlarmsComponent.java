package org.faceplate.alarms;

import java.util.List;
import java.util.Map;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.tag.Tag;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.status.Reporter;
import org.faceplate.support.internal.osgi.DataFolder;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.ServiceTracker;

/** Connects the alarms to the registry. They need no other service, so no swap stops them. */
@Component(
    service = {},
    immediate = true)
public final class AlarmsComponent {
  private final AlarmHost host;
  private final SynchronousBundleListener listener = this::bundleChanged;
  private final TagTracker tags;
  private final List<ServiceRegistration<?>> services;

  /** Reads what is stored before it offers anything, so that nobody sees an empty list first. */
  @Activate
  public AlarmsComponent(BundleContext context) {
    host = new AlarmHost(Time.system(), DataFolder.of(context));
    context.addBundleListener(listener);
    tags = new TagTracker(context, host);
    tags.open();
    services =
        List.of(
            context.registerService(Journal.class, host.journal(), null),
            context.registerService(Alarms.class, host.alarms(), null),
            context.registerService(Reporter.class, host, null),
            context.registerService(SectionReader.class.getName(), host.reader(), null));
  }

  @Deactivate
  void deactivate(BundleContext context) {
    services.forEach(ServiceRegistration::unregister);
    // The host first, or it would take the tags for lost.
    host.close();
    tags.close();
    context.removeBundleListener(listener);
  }

  private void bundleChanged(BundleEvent event) {
    host.watchers().bundleChanged(event);
    // Sources close as the gateway stops, and that must not greet the next start as an alarm.
    if (event.getType() == BundleEvent.STOPPING
        && event.getBundle().getBundleId() == Constants.SYSTEM_BUNDLE_ID) {
      host.stopJudging();
    }
  }

  private static final class TagTracker extends ServiceTracker<Tag, Map.Entry<String, Tag>> {
    private final AlarmHost host;

    TagTracker(BundleContext context, AlarmHost host) {
      super(context, Tag.class, null);
      this.host = host;
    }

    @Override
    public Map.@Nullable Entry<String, Tag> addingService(ServiceReference<Tag> reference) {
      if (!(reference.getProperty(Tag.NAME) instanceof String name)) {
        return null;
      }
      Tag tag = context.getService(reference);
      if (tag == null) {
        return null;
      }
      host.add(name, tag);
      return Map.entry(name, tag);
    }

    @Override
    public void removedService(ServiceReference<Tag> reference, Map.Entry<String, Tag> tag) {
      host.remove(tag.getKey(), tag.getValue());
      context.ungetService(reference);
    }
  }
}
