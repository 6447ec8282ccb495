package org.faceplate.plugins;

import java.util.Map;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.Settings;

/** What differs between back ends and keypad drivers. */
interface ResourceKind<T extends Configurable> {
  /** Returns the kind of its reports. */
  Report.Kind reportKind();

  /** Returns what the status calls a configuration. It calls no plug-in. */
  String name(String pid, Settings settings);

  /** Returns the details of its report. */
  Map<String, String> details(String pid, String place);

  /** Has a plug-in read a configuration. Equal results need no reopening. */
  Resource plan(T plugin, Settings settings);
}
