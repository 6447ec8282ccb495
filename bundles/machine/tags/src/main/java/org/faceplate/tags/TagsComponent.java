package org.faceplate.tags;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.tag.Tag;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.status.Reporter;
import org.faceplate.support.internal.osgi.DataFolder;
import org.faceplate.support.internal.osgi.LauncherBridge;
import org.faceplate.support.internal.osgi.Publication;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.ServiceTracker;

/** Connects the host to the registry. */
@Component(immediate = true)
public final class TagsComponent implements Reporter {
  private final BundleContext context;
  private final TagHost host;
  private final ServiceTracker<FaceplateRuntime, FaceplateRuntime> runtime;
  private final List<ServiceTracker<?, ?>> trackers;

  /** Called by Declarative Services. */
  @Activate
  public TagsComponent(BundleContext context) {
    this.context = context;
    runtime = new ServiceTracker<>(context, FaceplateRuntime.class, null);
    host = new TagHost(Time.system(), folder(context), DataFolder.of(context), new Registry());
    List<Journal> journals = new CopyOnWriteArrayList<>();
    Runnable chooseJournal = () -> host.journal(journals.stream().findFirst().orElse(null));
    trackers =
        List.of(
            runtime,
            track(
                Journal.class,
                (journal, bundle) -> {
                  journals.add(journal);
                  chooseJournal.run();
                },
                journal -> {
                  journals.remove(journal);
                  chooseJournal.run();
                }),
            track(
                SourceDriver.class,
                (driver, bundle) ->
                    host.add(
                        driver, bundle.getSymbolicName(), LauncherBridge.rollback(context, bundle)),
                host::remove),
            track(
                SectionReader.class,
                (reader, bundle) ->
                    host.add(
                        (SectionReader<?>) reader,
                        bundle.getSymbolicName(),
                        LauncherBridge.rollback(context, bundle)),
                reader -> host.remove((SectionReader<?>) reader)));
    context.addBundleListener(host.watchers());
    trackers.forEach(ServiceTracker::open);
    host.start();
  }

  @Deactivate
  void deactivate() {
    host.close();
    trackers.forEach(ServiceTracker::close);
    context.removeBundleListener(host.watchers());
  }

  @Override
  public List<Report> reports() {
    return host.reports();
  }

  private static Path folder(BundleContext context) {
    return Optional.ofNullable(context.getProperty("faceplate.folder"))
        .map(Path::of)
        .orElseGet(
            () ->
                Path.of(
                    Objects.requireNonNullElse(context.getProperty("karaf.base"), ""), "deploy"));
  }

  private <T> ServiceTracker<T, T> track(
      Class<T> type, BiConsumer<T, Bundle> added, Consumer<T> removed) {
    return new ServiceTracker<>(context, type, null) {
      @Override
      public @Nullable T addingService(ServiceReference<T> reference) {
        Bundle bundle = reference.getBundle();
        T service = bundle == null ? null : super.addingService(reference);
        if (service != null) {
          added.accept(service, bundle);
        }
        return service;
      }

      @Override
      public void removedService(ServiceReference<T> reference, T service) {
        removed.accept(service);
        super.removedService(reference, service);
      }
    };
  }

  private final class Registry implements TagHost.Surroundings {
    @Override
    public Runnable publish(Tag tag) {
      Publication<Tag> publication = new Publication<>(context, Tag.class);
      publication.publish(tag, Map.of(Tag.NAME, tag.info().name()));
      return publication::withdraw;
    }

    @Override
    public boolean isAnyUp(List<String> devices) {
      FaceplateRuntime present = runtime.getService();
      return present != null
          && present.snapshot().all(Report.Kind.DEVICE).stream()
              .anyMatch(
                  device ->
                      devices.contains(device.name())
                          && device.state().isUp()
                          && device.facts().chip().isPresent()
                          && !device.code().equals(ReasonCode.SCREENS_MISSING));
    }

    @Override
    public String run() {
      return String.valueOf(context.getProperty(Constants.FRAMEWORK_UUID));
    }
  }
}
