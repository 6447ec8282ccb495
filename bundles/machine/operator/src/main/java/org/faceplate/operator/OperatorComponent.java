package org.faceplate.operator;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.display.Display;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.tag.Tag;
import org.faceplate.operator.plan.OperatorPlan;
import org.faceplate.operator.screens.Machine;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.status.Reporter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.util.tracker.ServiceTracker;

/** Connects the {@link Operator} to the service registry. {@code check} uses it only to read. */
@Component(
    immediate = true,
    service = {SectionReader.class, Reporter.class})
public final class OperatorComponent implements SectionReader<OperatorPlan>, Reporter {
  private final Operator operator = new Operator(this::register, System::nanoTime);
  private volatile @Nullable BundleContext context;
  private @Nullable TagTracker tags;
  private @Nullable Alarms alarms;
  private @Nullable Journal journal;

  @Activate
  void activate(BundleContext context) {
    this.context = context;
    tags = new TagTracker(context, operator.machine());
    tags.open();
  }

  @Deactivate
  void deactivate() {
    // The screens go first, so that an update of this bundle does not flash dashes.
    operator.close();
    if (tags != null) {
      tags.close();
    }
  }

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  synchronized void setAlarms(Alarms service) {
    alarms = service;
    operator.machine().setAlarms(service);
  }

  synchronized void unsetAlarms(Alarms service) {
    if (service.equals(alarms)) {
      alarms = null;
      operator.machine().setAlarms(null);
    }
  }

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  synchronized void setJournal(Journal service) {
    journal = service;
    operator.machine().setJournal(service);
  }

  synchronized void unsetJournal(Journal service) {
    if (service.equals(journal)) {
      journal = null;
      operator.machine().setJournal(null);
    }
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addDisplay(Display display) {
    operator.add(display);
  }

  void removeDisplay(Display display) {
    operator.remove(display);
  }

  @Override
  public Set<String> sections() {
    return operator.sections();
  }

  @Override
  public OperatorPlan read(PanelFile file) {
    return operator.read(file);
  }

  @Override
  public List<String> describe(OperatorPlan plan) {
    return operator.describe(plan);
  }

  @Override
  public void run(Map<String, OperatorPlan> plans, Set<String> refused) {
    operator.run(plans, refused);
  }

  @Override
  public List<Report> reports() {
    return operator.reports();
  }

  private Runnable register(Screen screen, Map<String, Object> properties) {
    return requireNonNull(context)
            .registerService(Screen.class, screen, FrameworkUtil.asDictionary(properties))
        ::unregister;
  }

  private static final class TagTracker extends ServiceTracker<Tag, Tag> {
    private final Machine machine;

    TagTracker(BundleContext context, Machine machine) {
      super(context, Tag.class, null);
      this.machine = machine;
    }

    @Override
    public @Nullable Tag addingService(ServiceReference<Tag> reference) {
      Tag tag = super.addingService(reference);
      if (tag != null) {
        machine.add(String.valueOf(reference.getProperty(Tag.NAME)), tag);
      }
      return tag;
    }

    @Override
    public void removedService(ServiceReference<Tag> reference, Tag tag) {
      machine.remove(String.valueOf(reference.getProperty(Tag.NAME)), tag);
      super.removedService(reference, tag);
    }
  }
}
