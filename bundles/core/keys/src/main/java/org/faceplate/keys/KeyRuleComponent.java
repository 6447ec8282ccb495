package org.faceplate.keys;

import java.util.List;
import java.util.Map;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.LastGood;
import org.faceplate.support.internal.osgi.StatusLog;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/** Gives the admin the rule of each {@code faceplate.keys} configuration. */
@Component(
    configurationPid = KeyRuleSettings.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    immediate = true)
public final class KeyRuleComponent implements Reporter {
  private final KeyAdmin admin;
  private final StatusLog log = new StatusLog(KeyRuleComponent.class);
  private final LastGood<KeyRule> rule = new LastGood<>(new KeyRuleSettings(), KeyRule::read);

  /** Called by Declarative Services. */
  @Activate
  public KeyRuleComponent(@Reference KeyAdmin admin, Map<String, Object> properties) {
    this.admin = admin;
    modified(properties);
  }

  @Modified
  void modified(Map<String, Object> properties) {
    KeyRule before = rule.value().orElse(null);
    rule.read(properties).ifPresent(next -> admin.replaceRule(before, next));
    log.note("Key rule " + rule.name(), status());
  }

  @Deactivate
  void deactivate() {
    admin.replaceRule(rule.value().orElse(null), null);
  }

  @Override
  public List<Report> reports() {
    return List.of(rule.report(status(), Map.of(), Map.of()));
  }

  private Status status() {
    return rule.value()
        .map(
            running ->
                Status.online(running.describe())
                    .with(
                        Problem.ofAll(
                            ReasonCode.UNKNOWN_NAME,
                            admin.names().unknownKeys(running).stream().toList()))
                    .with(rule.refusedEdit()))
        .orElseGet(() -> Status.refused(rule.refusal().orElseThrow()));
  }
}
