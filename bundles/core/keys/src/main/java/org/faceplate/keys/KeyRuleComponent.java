package org.faceplate.keys;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.StatusLog;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Gives the admin the rule of each {@code faceplate.keys} configuration. */
@Component(
    configurationPid = KeyRule.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    immediate = true)
@Designate(ocd = KeyRuleComponent.Config.class, factory = true)
public final class KeyRuleComponent implements Reporter {
  @ObjectClassDefinition(name = "Faceplate key timings and chords")
  interface Config {
    @AttributeDefinition(
        description = "This rule's name; by default the NAME of PID-NAME.cfg.",
        required = false)
    String name();

    @AttributeDefinition(
        description = "The devices that it is for; by default all.",
        required = false)
    String[] device();

    @AttributeDefinition(
        description = "The keys that its timings are for; by default all.",
        required = false)
    String[] keys();

    @AttributeDefinition(
        description = "Milliseconds from the press to the first repeat; 0 for no repeats.",
        required = false,
        defaultValue = "500")
    int repeat_delay_ms();

    @AttributeDefinition(
        description = "Milliseconds between repeats; 0 for no repeats.",
        required = false,
        defaultValue = "100")
    int repeat_ms();

    @AttributeDefinition(
        description = "Milliseconds from the press to the long press; 0 for none.",
        required = false,
        defaultValue = "1000")
    int long_press_ms();

    @AttributeDefinition(
        description = "The most milliseconds between the clicks of a double click; 0 for none.",
        required = false,
        defaultValue = "400")
    int double_click_ms();

    @AttributeDefinition(
        description = "Milliseconds after which a held key is a fault; 0 for never.",
        required = false,
        defaultValue = "120000")
    int stuck_ms();

    @AttributeDefinition(
        description = "Chords, each like UP+DOWN or SERVICE:UP+DOWN.",
        required = false)
    String[] chords();
  }

  private final KeyAdmin admin;
  private final StatusLog log = new StatusLog(KeyRuleComponent.class);
  private volatile @Nullable KeyRule rule;
  private volatile String name = "";
  private volatile String refusal = "";

  /** Called by Declarative Services. */
  @Activate
  public KeyRuleComponent(@Reference KeyAdmin admin, Map<String, Object> properties) {
    this.admin = admin;
    modified(properties);
  }

  @Modified
  void modified(Map<String, Object> properties) {
    Settings settings = new Settings(properties);
    KeyRule next = KeyRule.read(settings);
    name = next.name();
    try {
      settings.finish();
      admin.replaceRule(rule, next);
      rule = next;
      refusal = "";
    } catch (Refusal e) {
      refusal = e.getMessage();
    }
    log.note("Key rule " + name, status());
  }

  @Deactivate
  void deactivate() {
    admin.replaceRule(rule, null);
  }

  @Override
  public List<Report> reports() {
    Status status = status();
    return List.of(status.report(Report.Kind.SERVICE, name));
  }

  private Status status() {
    KeyRule running = rule;
    return running == null
        ? Status.refused(refusal)
        : Status.online(running.describe())
            .with(
                Optional.of(admin.names().unknownKeys(running))
                    .filter(text -> !text.isEmpty())
                    .map(text -> new Problem(ReasonCode.UNKNOWN_NAME, text)))
            .with(Optional.of(refusal).filter(text -> !text.isEmpty()).map(Problem::refusedEdit));
  }
}
